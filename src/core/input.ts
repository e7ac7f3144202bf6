import type {Span} from './match.js'
import type {Settings} from './settings.js'

/**
 * What a caller knows about the text that its characters do not show. Markdown has this; plain text
 * has none. Each number is an offset in the text.
 */
export interface Markup {
  /** Where something starts that is not text, such as a code span or an image. */
  placeholders: ReadonlySet<number>
  /** The spaces that stand for the start or end of formatting. The reader sees no space there. */
  formattingEdges: ReadonlySet<number>
  /** Where a word goes on in something that is not text: `a.com/` + `<id>`. */
  continuations: ReadonlySet<number>
  /** The stretches, in order, that can hold no link: the text of `<Card href>`. */
  unlinkable: Span[]
}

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

/** What the scanner reads. */
export interface Input {
  text: string
  settings: Settings
  markup: Markup
  /** Plain text has none. */
  page?: Page
  /** Whether the text is that of a heading. */
  isHeading?: boolean
}

const none: ReadonlySet<number> = new Set()

export const noMarkup: Markup = {
  placeholders: none,
  formattingEdges: none,
  continuations: none,
  unlinkable: []
}
