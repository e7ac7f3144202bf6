import {noMarkup} from '../../core/input.js'
import type {Match} from '../../core/match.js'
import {findMailboxes, hasRealTld} from './possible-mailboxes.js'

/** `desk at example dot com`. */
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
