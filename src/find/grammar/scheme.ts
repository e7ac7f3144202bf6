import type {Settings} from '../../core/settings.js'

const maxSchemeLength = 32

/** Letters, digits and `+`, in parts that single dots or hyphens join: `iris.beep`, `git+ssh`. */
const anyScheme = /[a-z](?:[.-]?[a-z\d+])*$/i

/** What is joined to a common scheme belongs to the sentence: `see.https://`, `1-https://`. */
const commonScheme = /(?<![+a-z])(?:https?|mailto)$|(?<=\.)ftp$/i

/** Where the scheme starts whose colon is at `colon`. With no scheme there, at the colon. */
export function findSchemeStart(text: string, colon: number, minStart: number): number {
  const before = text.slice(Math.max(minStart, colon - maxSchemeLength), colon)
  const scheme = commonScheme.exec(before) ?? anyScheme.exec(before)
  return colon - (scheme?.[0].length ?? 0)
}

/** These run code or reach the reader's own machine, so no option turns them on. */
export function isUnsafeScheme(scheme: string): boolean {
  return /^(javascript|vbscript|data|blob|file)$/.test(scheme)
}

export function allowsScheme(scheme: string, {schemes}: Settings): boolean {
  return schemes === 'any' || schemes.has(scheme)
}
