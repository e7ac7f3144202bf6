import type {Span} from './match.js'
import type {Page} from './page.js'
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
