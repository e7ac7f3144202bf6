// The fields that the plugin adds to its messages.
import type {} from 'mdast'
import type {} from 'vfile-message'
import type {Match} from './match.js'

/** What a verdict does to the page, compared with the page that there would be without us. */
export type Change =
  /** A new link. */
  | 'added'
  /** One of GFM's links, as it was. */
  | 'kept'
  /** One of GFM's links, with another end, text or target. */
  | 'changed'
  /** One of GFM's links, now text. */
  | 'dropped'
  /** A mailbox that is spelled out. */
  | 'hidden'
  /** Text that stays text. */
  | 'left'

export function isChange(change: Change): boolean {
  return change !== 'left' && change !== 'kept'
}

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

// The fields that the plugin adds to nodes. Each entry point hands these types on to its users.

declare module 'mdast' {
  interface LinkData {
    /** The address that remark-bare-links made this link from. */
    bareLink?: Match | undefined
  }

  interface TextData {
    /** In the text of an address that was opted out: the offset of its escaped character. */
    bareLinkEscape?: number | undefined
  }
}
