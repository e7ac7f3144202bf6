import {noMarkup} from '../core/input.js'
import type {Match} from '../core/match.js'
import {recipientsOf} from '../find/grammar/match-fields.js'
import {findMailboxes, hasRealTld} from '../find/readers/possible-mailboxes.js'

/** `desk at example dot com`. A typed `mailto:` and its headers go, since they may hold addresses. */
export function hide(match: Match): string {
  return spellOut(recipientsOf(match))
}

export function spellOut(mailbox: string): string {
  return mailbox.replaceAll('@', ' at ').replaceAll('.', ' dot ')
}

/** The text with all that may be a mailbox spelled out. */
export function hideInText(text: string): string {
  return spellOutAll(text, findMailboxes(text, noMarkup))
}

/** The same for the value of an attribute, which often names a file: `hero@dark.png`. */
export function hideInValue(value: string): string {
  return spellOutAll(value, findMailboxes(value, noMarkup).filter(hasRealTld))
}

function spellOutAll(text: string, mailboxes: Match[]): string {
  let result = ''
  let cursor = 0
  for (const {start, end, linkText} of mailboxes) {
    result += text.slice(cursor, start) + spellOut(linkText)
    cursor = end
  }
  return result + text.slice(cursor)
}
