import {packedEndings} from './data/delegated.js'
import {clear, fileExtensions, generic, named, properties, words} from './data/endings.js'

/** How much an ending proves, from most to least. `data/endings.ts` describes each. */
export type Weight = 'generic' | 'clear' | 'named' | 'word' | 'property' | 'file'

let delegated: Set<string> | undefined

/** Whether IANA lists the ending. The table is unpacked on first use, to keep importing cheap. */
export function isDelegated(ending: string): boolean {
  delegated ??= unpack(packedEndings)
  return delegated.has(ending)
}

export function endingOf(key: string): string {
  return key.slice(key.lastIndexOf('.') + 1)
}

/** Whether the host with this key may link without a scheme, as far as its ending goes. */
export function countsAsEnding(key: string, tlds?: ReadonlySet<string>): boolean {
  return tlds ? tlds.has(endingOf(key)) : isDelegated(endingOf(key))
}

export function weigh(ending: string): Weight {
  if (generic.has(ending)) return 'generic'
  if (clear.has(ending) || ending.startsWith('xn--')) return 'clear'
  if (fileExtensions.has(ending)) return 'file'
  if (properties.has(ending)) return 'property'
  if (words.has(ending)) return 'word'
  // Any two or three letters are some tool's file extension or some language's abbreviation.
  return named.has(ending) || ending.length > 3 ? 'named' : 'word'
}

function unpack(packed: string): Set<string> {
  const endings = new Set<string>()
  let ending = ''
  for (const entry of packed.split(/(?=[A-Z])/)) {
    ending = ending.slice(0, entry.charCodeAt(0) - 65) + entry.slice(1)
    endings.add(ending)
  }
  return endings
}
