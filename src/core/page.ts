/** What the rest of the page says about a dotted word. Asking may cost a pass over the page. */
export interface Page {
  /** Whether it has an https link to this host, in lower case, or to a parent or child of it. */
  linksTo(host: string): boolean
  /** Whether it has this very word in code. */
  hasInCode(word: string): boolean
}
