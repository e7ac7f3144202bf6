// The options that would overturn the listed verdicts, for the reader to paste and trim.
import type {Reason} from '../core/reasons.js'
import {isValidHost} from '../find/grammar/host-name.js'
import {isScaledImage} from '../find/rules/email-checklist.js'
import {allowable, deniable, type HostGroup, isSurelyFile} from './groups.js'
import {toJsonList} from './terminal.js'

export function formatConfig(added: HostGroup[] = [], left: HostGroup[] = []): string {
  const denyHosts = hostsWith(deniable, added)
  // A host that links elsewhere was left here for the text around it.
  const linked = new Set(added.map(({host}) => host.toLowerCase()))
  const allowHosts = hostsWith(allowable, left).filter(
    (host) => !linked.has(host) && !isSurelyFile(host)
  )
  return `Add to your options. Keep the wrong links in denyHosts, and the missed sites in allowHosts:
{
  "denyHosts": [${toJsonList(denyHosts)}],
  "allowHosts": [${toJsonList(allowHosts)}]
}`
}

/** A version or a file after an `@` is no host that an option could name: `kit@2.0.1`, `logo@2x.png`. */
function hostsWith(reasons: readonly Reason[], groups: HostGroup[]): string[] {
  return groups
    .filter(
      ({reason, host}) => reasons.includes(reason) && isValidHost(host) && !isScaledImage(host)
    )
    .map(({host}) => host.toLowerCase())
}
