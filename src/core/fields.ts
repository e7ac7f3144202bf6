// Declares the extra fields that the plugin puts on vfile messages and on mdast nodes.

import type {} from 'mdast'
import type {} from 'vfile-message'
import type {Match} from './match.js'

/**
 * How the plugin's decision about one address changes the page, compared with the same page built
 * without the plugin. GFM (GitHub Flavored Markdown) links some bare addresses by itself.
 */
export type Change =
  /** The plugin made a link where there was only text. */
  | 'added'
  /** GFM had already linked the address, and the plugin left that link unchanged. */
  | 'kept'
  /** GFM had linked the address, and the plugin changed the link's extent, text or target. */
  | 'changed'
  /** GFM had linked the address, and the plugin turned that link back into text. */
  | 'dropped'
  /** The plugin spelled out an email address, as in `desk at example dot com`. */
  | 'hidden'
  /** The address was plain text, and the plugin left it as plain text. */
  | 'left'

/** Whether the plugin made the page differ from what it would be without the plugin. */
export function isChange(change: Change): boolean {
  return change !== 'left' && change !== 'kept'
}

/** A link's visible text and its target. */
export interface LinkShown {
  text: string
  url: string
}

/** The extra fields on a vfile message that reports the plugin's decision about one address. */
export interface VerdictFields {
  /** How the decision about this address changed the page, such as `added` for a new link. */
  change?: Change | undefined
  /** Whether the plugin added this link on weak evidence, so that a person should check it. */
  doubtful?: boolean | undefined
  /** The Markdown source just before and just after the address, to show it in context. */
  excerpt?: {before: string; after: string} | undefined
  /** The link that this plugin made for the address, if it made one. */
  newLink?: LinkShown | undefined
  /** The link that GFM's autolinking had made for the address before this plugin ran, if any. */
  gfmLink?: LinkShown | undefined
  /**
   * Set when the plugin removed a GFM autolink that was nested in an explicit link, such as an
   * `<a>` element. The outer link remains, so the reader sees no change.
   */
  insideLink?: true | undefined
}

declare module 'vfile-message' {
  interface VFileMessage extends VerdictFields {}
}

declare module 'mdast' {
  interface LinkData {
    /** The parsed address that this link was made from. Only links made by this plugin have it. */
    bareLink?: Match | undefined
  }

  interface TextData {
    /**
     * The offset in this node's value of the `.`, `:` or `@` that was escaped to prevent a link, as
     * in `example\.com`. The parser drops the backslash, so this field keeps a record of it.
     */
    bareLinkEscape?: number | undefined
  }
}
