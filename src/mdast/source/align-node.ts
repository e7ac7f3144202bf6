// Aligns the nodes that have a position.
import type {Nodes} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {isWordCharacter} from '../../core/characters.js'
import {plainText, spanOf} from '../nodes/content.js'
import {isFormatting, isTextDirective} from '../nodes/kinds.js'
import {type Alignment, align, sourceEnd, toSourceOffset, unaligned} from './alignment.js'
import type {Source} from './source.js'

/** Aligns `value` with the source at the node's position, if the source there still says so. */
export function alignInPlace(node: Nodes, value: string, source: Source): Alignment | undefined {
  const span = spanOf(node)
  const alignment = span && align(value, source, span.start, span.end)
  return alignment && sourceEnd(alignment) === span.end ? alignment : undefined
}

/** GFM decodes the escapes and references in some of its autolinks, and leaves them in others. */
export function alignGfmAutolink(node: Nodes, value: string, source: Source): Alignment {
  const decoded = decodeString(value)
  return (
    alignInPlace(node, decoded, source) ?? alignInPlace(node, value, source) ?? unaligned(decoded)
  )
}

/**
 * GFM may end an autolink in the middle of an escape or reference: `www.a.com\` + `. Next`.
 * This aligns the autolink with that last character given back. Nothing if it was not cut so.
 */
export function alignCutAutolink(
  node: Nodes,
  value: string,
  source: Source
): Alignment | undefined {
  const span = spanOf(node)
  if (!span) return undefined
  const nextCharacter = source.text.charAt(span.end)
  const whole = decodeString(value + nextCharacter)
  const isCut = whole !== decodeString(value) + nextCharacter
  return isCut ? align(whole, source, span.start, span.end + 1) : undefined
}

/** The alignment of the text after a cut autolink, which has given back its first character. */
export function withoutFirstCharacter(alignment: Alignment, source: Source): Alignment {
  const rest = alignment.value.slice(1)
  const start = toSourceOffset(alignment, 1) ?? 0
  return align(rest, source, start, sourceEnd(alignment) ?? 0) ?? unaligned(rest)
}

/** Aligns formatting, math or a directive with its markers, if it could be part of an address. */
export function alignWithMarkers(node: Nodes, source: Source): Alignment | undefined {
  const span = spanOf(node)
  const text = plainText(node, mayBeInAddress)
  if (!span || text === undefined || /\s/.test(text)) return undefined
  const asWritten = decodeString(source.text.slice(span.start, span.end))
  // If a plugin has changed the letters, the source is out of date.
  const isUnchanged = asWritten !== '' && lettersOf(asWritten) === lettersOf(text)
  return isUnchanged ? alignInPlace(node, asWritten, source) : undefined
}

function mayBeInAddress(node: Nodes): boolean {
  return isFormatting(node) || isTextDirective(node)
}

function lettersOf(text: string): string {
  return [...text].filter(isWordCharacter).join('')
}
