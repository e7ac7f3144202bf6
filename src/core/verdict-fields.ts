// The fields that the plugin adds to its messages.
import type {} from 'vfile-message'
import type {Change} from './reasons.js'

/** A link's visible text and its target. */
export interface LinkShown {
  text: string
  url: string
}

/** What a message about one address has, beside the usual fields. */
export interface VerdictFields {
  /** What the verdict does to the page. */
  change?: Change | undefined
  /** Whether it is a new link that rests on a guess. */
  doubtful?: boolean | undefined
  /** The Markdown just before and after the address. */
  excerpt?: {before: string; after: string} | undefined
  /** The link that remark-bare-links made. */
  newLink?: LinkShown | undefined
  /** The link that GFM had made there. */
  gfmLink?: LinkShown | undefined
  /** Set if GFM's link was dropped inside a written link, which the reader still has. */
  insideLink?: true | undefined
}

declare module 'vfile-message' {
  interface VFileMessage extends VerdictFields {}
}
