// What the plugin says on a file.
import type {Nodes} from 'mdast'
import {type Candidate, hasTypedScheme} from '../find/match.js'
import {maxDepth} from '../limits.js'
import {type Reason, reasonPhrases} from '../reasons.js'
import type {Page} from './page.js'
import type {Position} from './source.js'

/** The reasons for which a typed scheme would not force the link. */
const needsWrittenLink: ReadonlySet<Reason> = new Set([
  'too-long',
  'unsafe-scheme',
  'unlisted-scheme',
  'credentials',
  'invalid-host',
  'invalid-email',
  'emails-off',
  'handle',
  'split-by-markup',
  'format'
])

/** Says what became of a candidate and why, and how to get the opposite. */
export function tellVerdict(
  page: Page,
  {reason, match}: Candidate,
  typed: string,
  place: Position | undefined,
  isLinked: boolean
): void {
  const shown = typed.length > 100 ? `${typed.slice(0, 99)}…` : typed
  const why = reasonPhrases[reason]
  let text: string
  if (match) {
    const delimiter = match.kind === 'email' ? '@' : hasTypedScheme(match) ? ':' : '.'
    text = `${isLinked ? 'Linked' : 'Hid'} \`${shown}\`: ${why}. To prevent it, type \`\\${delimiter}\` for its \`${delimiter}\``
  } else {
    text = `Left \`${shown}\`: ${why}. To force a link, ${howToForce(reason, typed, page)}`
  }
  page.tell(reason === 'too-long' ? 'warning' : 'info', text, {
    ruleId: reason,
    place,
    actual: typed
  })
}

function howToForce(reason: Reason, typed: string, {settings}: Page): string {
  if (reason === 'opted-out') return 'remove the escape'
  if (needsWrittenLink.has(reason)) return 'write it as a link'
  const scheme = /^[^/]*@/.test(typed) ? 'mailto:' : `${settings.defaultScheme}://`
  return `put \`${scheme}\` before it`
}

export function warnOfDepth(page: Page, node: Nodes): void {
  const text = `Left what is nested deeper than the limit of ${maxDepth} nodes`
  page.tell('warning', text, {ruleId: 'too-deep', place: node.position})
}

/** Read as UTF-8, a UTF-16 page has a NUL beside every ASCII letter, so no address is found. */
export function warnOfEncoding(page: Page): void {
  if (/^\ufffd\ufffd.*\0|^\0?.\0.\0/s.test(page.source.text.slice(0, 200))) {
    page.tell('warning', 'This file looks like UTF-16. Save it as UTF-8', {ruleId: 'encoding'})
  }
}
