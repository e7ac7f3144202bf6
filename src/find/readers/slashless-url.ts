import {matchesAt} from '../../core/characters.js'
import type {Input} from '../../core/input.js'
import type {Candidate} from '../../core/match.js'
import {findHostEnd} from '../grammar/host.js'
import {isValidHost} from '../grammar/host-name.js'
import {toMatch} from '../grammar/match-fields.js'
import {findPathEnd} from '../grammar/path.js'
import {matchSlashless} from '../grammar/slashless-schemes.js'

/** More of a word or number after the grammar has ended: `tel:555abc`, `tel:(555) 0100`, `tel:030/123`. */
const moreOfTheAddress = /[.-]?\w|[\s()/\u2010-\u2013-]{1,3}\d/y

/** Reads an address of a listed scheme that takes no `//`, such as `tel:`. */
export function readSlashless({text}: Input, start: number, colon: number): Candidate | undefined {
  const scheme = text.slice(start, colon).toLowerCase()
  const userStart = colon + 1
  const head = matchSlashless(scheme, text, userStart)
  if (head === undefined) return undefined

  const headEnd = userStart + head.length
  const hasHost = scheme === 'xmpp'
  const hostEnd = hasHost ? findHostEnd(text, headEnd) : headEnd
  const end = hasHost || text[hostEnd] === '?' ? findPathEnd(text, start, hostEnd) : hostEnd
  if (hasHost && !isValidHost(text.slice(headEnd, hostEnd))) {
    return {start, end, reason: 'invalid-host'}
  }
  if (end === headEnd && matchesAt(moreOfTheAddress, text, end)) {
    return {start, end, reason: 'cut-short'}
  }
  const host = hasHost ? {hostStart: headEnd, hostEnd} : {hostStart: userStart, hostEnd: userStart}
  const match = toMatch(text, {start, userStart, ...host, end}, scheme)
  return {start, end, reason: 'typed-scheme', match}
}
