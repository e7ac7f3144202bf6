import {noMarkup} from '../core/input.js'
import type {Match} from '../core/match.js'
import {recipientsOf} from '../find/grammar/match-fields.js'
import {findMailboxes} from '../find/readers/possible-mailboxes.js'

/** `desk at example dot com`. A typed `mailto:` and its headers go, since they may hold addresses. */
export function hide(match: Match): string {
  return spellOut(recipientsOf(match))
}

export function spellOut(mailbox: string): string {
  return mailbox.replaceAll('@', ' at ').replaceAll('.', ' dot ')
}

/** The text with all that may be a mailbox spelled out. */
export function hideInText(text: string): string {
  let result = ''
  let cursor = 0
  for (const {start, end, linkText} of findMailboxes(text, noMarkup)) {
    result += text.slice(cursor, start) + spellOut(linkText)
    cursor = end
  }
  return result + text.slice(cursor)
}
