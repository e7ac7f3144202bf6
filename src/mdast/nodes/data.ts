// The fields that the plugin adds to nodes. Each entry point hands these types on to its users.
import type {Match} from '../../core/match.js'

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
