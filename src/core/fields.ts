// Declares the extra fields that the plugin puts on vfile messages and on mdast nodes.

import type {} from 'mdast'
import type {} from 'vfile-message'
import type {Match} from './match.js'
import type {Reason} from './reasons.js'

/**
 * What the plugin did to one address, compared with the same page built without the plugin. Even
 * without the plugin, GitHub Flavored Markdown (GFM) links some addresses, such as `www.a.com`.
 */
export type Change =
  /** The plugin made a link where there was only text. */
  | 'added'
  /** GFM had already linked the address, and the plugin left that link unchanged. */
  | 'kept'
  /** GFM had linked the address, and the plugin changed the link's start, end, text or URL. */
  | 'changed'
  /** GFM had linked the address, and the plugin turned that link back into text. */
  | 'dropped'
  /** The plugin hid an email address: `desk@example.com` became `desk at example dot com`. */
  | 'hidden'
  /** The address was plain text, and the plugin left it as plain text. */
  | 'left'

/** Whether the plugin made the page differ from what it would be without the plugin. */
export function isChange(change: Change): boolean {
  return change !== 'left' && change !== 'kept'
}

export interface LinkShown {
  text: string
  url: string
}

/** The extra fields on a vfile message that reports the plugin's decision about one address. */
export interface VerdictFields {
  /** What the plugin did to this address. For example, `added` means that it made a new link. */
  change?: Change | undefined
  /**
   * Whether the address is a new link, or waits to become one under `confirmedOnly`, although nothing
   * on its page shows that it is real. For example, `tyreshop.com` may be a made-up name.
   */
  unconfirmed?: boolean | undefined
  /** The Markdown source just before and just after the address, to show it in context. */
  excerpt?: Excerpt | undefined
  /** The link that this plugin made for the address, if it made one. */
  newLink?: LinkShown | undefined
  /** The link that GitHub Flavored Markdown made from the bare address, if it made one. */
  gfmLink?: LinkShown | undefined
  /**
   * Set when the plugin removed a link that GitHub Flavored Markdown had made inside another link,
   * as in `<a href="/">www.a.com</a>`. The outer link remains, so the page looks the same.
   */
  insideLink?: true | undefined
}

export interface Excerpt {
  before: string
  after: string
}

/** What the plugin did to one address, and why. */
export interface Decision extends VerdictFields {
  /** The address as it was typed. */
  actual: string
  ruleId: Reason
  change: Change
}

/** Whether the address stayed text only because of the `confirmedOnly` option. */
export function isWaiting({ruleId}: Decision): boolean {
  return ruleId === 'unconfirmed'
}

/** Whether GFM links the address too, with the same text and at most another scheme. */
export function isLikeGfmLink({gfmLink, newLink}: Decision): boolean {
  const targetOf = (link: LinkShown): string => link.url.replace(/^https:/, 'http:')
  return !!gfmLink && gfmLink.text === newLink?.text && targetOf(gfmLink) === targetOf(newLink)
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
     * An author can prevent a link with a backslash before a `.`, `:` or `@`: `example\.com`. The
     * parser drops the backslash, so this field records the escaped character's offset in `value`.
     */
    bareLinkEscape?: number | undefined
  }
}
