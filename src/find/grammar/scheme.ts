import type {Settings} from '../../core/settings.js'

const maxSchemeLength = 32

/** A dot or hyphen before a web scheme belongs to the sentence: `see.https://`, `1-https://`. */
const schemeAtEnd = /(?:(?<=-)https?|[a-z](?:[a-z\d+]|-(?!https?$))*)$/i

export function findSchemeStart(text: string, colon: number, minStart: number): number {
  const before = text.slice(Math.max(minStart, colon - maxSchemeLength), colon)
  return colon - (schemeAtEnd.exec(before)?.[0].length ?? 0)
}

/** These run code or reach the reader's own machine, so no option turns them on. */
export function isUnsafeScheme(scheme: string): boolean {
  return /^(javascript|vbscript|data|blob|file)$/.test(scheme)
}

export function allowsScheme(scheme: string, {schemes}: Settings): boolean {
  return schemes === 'any' || schemes.has(scheme)
}

/** The target that GFM gives an address that it links. */
export function gfmTargetOf(address: string): string {
  if (/^(https?:\/\/|mailto:|xmpp:)/i.test(address)) return address
  return /^www\./i.test(address) && !/^[^/?#]*@/.test(address)
    ? `http://${address}`
    : `mailto:${address}`
}
