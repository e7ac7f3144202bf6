// Reads the compact word lists in this folder into sets.

export type WordSet = ReadonlySet<string>

/** Splits a string of words that are separated by single spaces or line feeds. */
export function toWords(list: string): string[] {
  return list.trim().replaceAll('\n', ' ').split(' ')
}

export function wordSet(list: string): WordSet {
  return new Set(toWords(list))
}

/** Parses a list of hosts grouped by TLD: `.org gnu w3` gives `gnu.org` and `w3.org`. */
export function hostSet(list: string): WordSet {
  const hosts = new Set<string>()
  let tld = ''
  for (const word of toWords(list)) {
    if (word.startsWith('.')) tld = word
    else hosts.add(word + tld)
  }
  return hosts
}
