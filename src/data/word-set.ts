import {lazy} from '../core/lazy.js'

export interface WordSet {
  has(word: string): boolean
}

/** The words of a list with a space or line feed between them. */
export function toWords(list: string): string[] {
  return list.trim().replaceAll('\n', ' ').split(' ')
}

/** The same as a set, which is made on first use: most pages need few of the tables. */
export function wordSet(list: string): WordSet {
  const words = lazy(() => new Set(toWords(list)))
  return {has: (word) => words().has(word)}
}

/** A set of hosts, from a list in which each TLD starts a line and its names follow: `.org gnu w3`. */
export function hostSet(list: string): WordSet {
  const toEntry = (group: string): [tld: string, names: WordSet] => {
    const space = group.indexOf(' ')
    return [group.slice(0, space), wordSet(group.slice(space))]
  }
  const namesByTld = lazy(() => new Map(list.split('\n.').slice(1).map(toEntry)))
  return {
    has(host) {
      const dot = host.lastIndexOf('.')
      return (
        dot > 0 &&
        !!namesByTld()
          .get(host.slice(dot + 1))
          ?.has(host.slice(0, dot))
      )
    }
  }
}
