// Finds the escapes of a text that an earlier plugin has edited. Such a text no longer lines up with
// the source, so its words are looked up among those of the block's source instead.

import type {Nodes} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {lazy} from '../core/lazy.js'
import {spanOf} from './nodes.js'
import {type Alignment, align, type Source, unaligned} from './source.js'

/** Returns an alignment that has no source offsets, but may have escapes. */
export type RecallEscapes = (value: string) => Alignment

/** Marks a word as escaped if the block's source shows it only in its escaped form. */
export function toRecallEscapes(block: Nodes, source: Source): RecallEscapes {
  const index = lazy(() => indexEscapes(block, source))
  return (value) => {
    if (index().size === 0) return unaligned(value)
    const escapes = wordsIn(value).flatMap(({start, whole, head}) =>
      // The edit may be in the path, as in `tides\.org/VERSION`, so the host alone counts too.
      (index().get(whole) ?? index().get(`${head}/`) ?? []).map((offset) => start + offset)
    )
    return {...unaligned(value), escapes}
  }
}

/** Maps each word of the block's source to the offsets of its escaped delimiters. */
function indexEscapes(block: Nodes, source: Source): Map<string, number[]> {
  const index = new Map<string, number[]>()
  const {start, end} = spanOf(block) ?? {start: 0, end: 0}
  const text = source.text.slice(start, end)
  if (!/[\\&]/.test(text)) return index
  for (const token of text.matchAll(/\S+/g)) {
    const value = decodeString(token[0])
    const escaped = new Set(align(value, source, start + token.index, end)?.escapes)
    for (const {start: wordStart, whole, head} of wordsIn(value)) {
      const offsets = [...head.matchAll(/[.:@]/g)]
        .map((delimiter) => delimiter.index)
        .filter((offset) => escaped.has(wordStart + offset))
      for (const key of whole === head ? [whole] : [whole, `${head}/`])
        if (index.get(key)?.length !== 0) index.set(key, offsets)
    }
  }
  return index
}

/** A word that may be an address. Its `head` is the part before the path. */
interface Word {
  start: number
  whole: string
  head: string
}

// Only letters with a case count, because in Chinese or Thai a word runs on into the sentence.
const label = '[\\d\\p{Ll}\\p{Lu}]+'
const word = new RegExp(`(${label}(?:(?:[-.@]|:/*)${label})*)(?:/${label})*`, 'gu')

function wordsIn(text: string): Word[] {
  return [...text.matchAll(word)].map(({index, 0: whole, 1: head}) => ({
    start: index,
    whole,
    head: head as string
  }))
}
