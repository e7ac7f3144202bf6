/** What the rest of the page says about a dotted word. Asking may cost a pass over the page. */
export interface Page {
  /** Whether it has a valid https link to this very host, with or without `www.`. */
  linksTo(host: string): boolean
  /** The same, but a URL that is only typed in the prose does not count. */
  hasWrittenLinkTo(host: string): boolean
  /** Whether it has one to this host, or to a parent or a subdomain of it. */
  linksNear(host: string): boolean
  /** Whether it has this very word in code. */
  hasInCode(word: string): boolean
  /** Whether its code has a key or a version under this host: `example.io/inject-from`. */
  hasAsKeyPrefix(host: string): boolean
}
