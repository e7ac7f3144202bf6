import {matchesAt, stepOver} from '../../../core/characters.js'
import type {Input} from '../../../core/input.js'
import type {Match} from '../../../core/match.js'
import {hasTypedScheme} from '../../grammar/match-fields.js'

const addressCharacter = /[\w@/.\u00c0-\u024f-]|[\u0300-\u036f]/
const moreOfTheWord = /[.@]?[\w\u00c0-\u024f]/y
const newAddress = /[.@]?(\w{1,32}:\/\/|mailto:)/y

/** Whether the address is only a piece of a word that goes on across the edge of formatting. */
export function isSplitByMarkup(
  match: Match,
  {text, markup}: Pick<Input, 'text' | 'markup'>
): boolean {
  const {start, end} = match
  // `**my**example.org`. A scheme shows where an address starts, whatever comes before it.
  const isTail =
    markup.formattingEdges.has(start - 1) &&
    addressCharacter.test(text.charAt(start - 2)) &&
    !hasTypedScheme(match)
  // `**example.com**ma`, but not `**example.com**https://example.org`.
  const isHead =
    markup.formattingEdges.has(end) &&
    matchesAt(moreOfTheWord, text, end + 1) &&
    !matchesAt(newAddress, text, end + 1)
  // The `?` of `example.com/a?<query>` is left outside the address, like any closing punctuation.
  const goesOn = markup.continuations.has(stepOver(/[?]/y, text, end))
  return isTail || isHead || goesOn || hasBlankPort(match, {text, markup})
}

/** `localhost:<port>`, or the same with code or emphasis for the port. */
function hasBlankPort(
  {linkText, host, end}: Match,
  {text, markup}: Pick<Input, 'text' | 'markup'>
): boolean {
  if (text[end] !== ':' || !linkText.endsWith(host)) return false
  const isFormatted = markup.formattingEdges.has(end + 1) && matchesAt(/port\b/iy, text, end + 2)
  return isFormatted || markup.continuations.has(end + 1)
}

/** Whether an address that has come as far as this character is likely to go on: `a.com/?to=`. */
export function expectsMore(character: string): boolean {
  return /[/=:]/.test(character)
}
