// The hosts of the https URLs in a text, which a page's evidence is made of.
import {noMarkup} from '../../core/input.js'
import {toSiteName} from '../grammar/domain.js'
import {readAuthority} from './url.js'

/** A quick look, which also finds hosts that are not whole or not valid. */
export function spotHttpsHosts(text: string): string[] {
  // It starts at a colon, which is quick to find, and ends before the full stop that may follow a host.
  const found = new Set(text.match(/:\/\/(?<=https:\/\/)[\w.\u00c0-\u1fff-]{1,253}\b/gi))
  return [...found].map((withSlashes) => toSiteName(withSlashes.slice('://'.length)))
}

/** Only the hosts of URLs that are valid, and have no user. */
export function readHttpsHosts(text: string): Set<string> {
  const hosts = new Set<string>()
  for (const {index} of text.matchAll(/https:\/\//gi)) {
    const userStart = index + 'https://'.length
    const {hostStart, hostEnd, isValid} = readAuthority({text, markup: noMarkup}, userStart)
    if (isValid && hostStart === userStart) hosts.add(toSiteName(text.slice(hostStart, hostEnd)))
  }
  return hosts
}
