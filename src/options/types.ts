// The public types of the plugin's options, and the `classic` preset.

import type {Nodes, Parents} from 'mdast'
import type {Match} from '../core/match.js'

/**
 * The changes that the `format` callback can make to one link. An omitted field keeps its value.
 */
export interface Formatted {
  /** The visible text of the link. */
  text?: string | null | undefined
  /** The link's target URL. The plugin does not check this value, so make sure that it is safe. */
  url?: string | null | undefined
  /** The link's title. Pass `null` to remove the title that the `shorten` option added. */
  title?: string | null | undefined
  /** Properties to set on the `<a>` element, such as `rel`, `target` and `className`. */
  properties?:
    | Record<string, string | number | boolean | Array<string | number> | null | undefined>
    | null
    | undefined
}

/**
 * A callback that customizes the link for one address. It returns the fields to change, `false` to
 * leave the address as text, or `undefined` to keep the link as it is.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook with no `return` must fit too
export type Format = (match: Match) => Formatted | false | null | undefined | void

/**
 * Selects syntax tree nodes as unist-util-is does: by node type, by field values or by a function.
 */
export type NodeTest =
  | string
  | Readonly<Record<string, unknown>>
  | ((node: Nodes, index?: number, parent?: Parents) => boolean | undefined)

/** A value in the `verdicts` option, which says whether to link an address or leave it as text. */
export type Verdict = 'link' | 'text'

/** The plugin's options. Setting an option to `null` or `undefined` selects its default. */
export interface Options {
  /**
   * Whether to link only confirmed addresses. An address is confirmed if it is typed with a scheme,
   * is listed in `verdicts` or `allowHosts`, is a known site, or has a host that an explicit link
   * on the same page points to. The last two do not confirm a path or a port. Default: `false`.
   */
  confirmedOnly?: boolean | null | undefined
  /**
   * The scheme to add to an address that has none. Default: `'http'`, as in GitHub Flavored
   * Markdown.
   */
  defaultScheme?: 'http' | 'https' | null | undefined
  /**
   * The URL schemes to link, or `'any'`. The schemes javascript, vbscript, data, blob and file
   * never link. The schemes tel, sms, geo, xmpp and magnet link without `//`, but only if they are
   * listed.
   * Default: `['http', 'https', 'ftp', 'mailto']`.
   */
  schemes?: readonly string[] | 'any' | null | undefined
  /**
   * Whether to link URLs that have no scheme, such as `example.com`. `'www'` links only the ones
   * that start with `www.`. Default: `true`.
   */
  schemeless?: boolean | 'www' | null | undefined
  /**
   * Whether to link email addresses. `'hide'` spells them out instead, as in
   * `desk at example dot com`. Default: `true`.
   */
  emails?: boolean | 'hide' | null | undefined
  /**
   * A list of top-level domains. If it is set, a host without a scheme links when it ends in one of
   * them, and the plugin no longer guesses which hosts are websites. Default: none.
   */
  tlds?: readonly string[] | null | undefined
  /**
   * Overrides the plugin's decision for particular addresses that have no scheme:
   * `{'tides.sh': 'link', 'tides.io/*': 'text'}`. A key is an address, or a pattern of the form
   * `tides.com/*`, `*.tides.com`, `*.tides.com/*` or `*@tides.com`. The most specific key wins, and
   * takes precedence over `allowHosts` and `denyHosts`. Default: none.
   */
  verdicts?: Readonly<Record<string, Verdict>> | null | undefined
  /** Hosts to link even when they have no scheme. Their subdomains are included. Default: none. */
  allowHosts?: readonly string[] | null | undefined
  /**
   * Hosts to leave as text unless they have a scheme. Their subdomains are included. This list
   * takes precedence over `allowHosts`. Default: none.
   */
  denyHosts?: readonly string[] | null | undefined
  /**
   * Whether to link URLs that have credentials, as in `https://user:password@host`. Default:
   * `false`.
   */
  credentials?: boolean | null | undefined
  /**
   * Whether to link an address without a scheme only the first time that it appears on a page.
   * Default: `false`.
   */
  once?: boolean | null | undefined
  /** The number of characters to shorten link text to. The host is never cut. Default: `false`. */
  shorten?: number | false | null | undefined
  /**
   * A callback that can change each link's text, URL, title and properties, or cancel the link.
   * Default: none.
   */
  format?: Format | null | undefined
  /** Whether link text shows percent-encoded letters decoded: `%C3%A9` as `é`. Default: `false`. */
  decode?: boolean | null | undefined
  /**
   * Extra nodes in which nothing is linked, such as `['heading', {name: 'FileTree'}]`. Default:
   * none.
   */
  ignore?: NodeTest | readonly NodeTest[] | null | undefined
  /**
   * What to do with autolink literals, the bare addresses that GitHub Flavored Markdown has already
   * linked. `'redo'` applies this plugin's rules to them, and `'keep'` leaves them all unchanged.
   * Default: they are kept, unless an escape or another option forbids the link. The default
   * becomes `'redo'` when `confirmedOnly`, `once`, `shorten`, `decode`, `format` or
   * `emails: 'hide'` is set.
   */
  gfmLiterals?: 'keep' | 'redo' | null | undefined
  /**
   * Which decisions to add to the file as messages. Default: `false`.
   * - `true` adds an info message for everything that looks like an address, linked or not.
   * - `'changes'` adds an info message only where this plugin changed the page.
   * - `'doubtful'` adds a warning for each new link that rests on weak evidence.
   */
  report?: boolean | 'changes' | 'doubtful' | null | undefined
  /**
   * Tells editors where to find the JSON Schema of `bare-links.json`. The plugin ignores this key.
   */
  $schema?: string | null | undefined
  /** The options in `bare-links.json` for the command-line tool. The plugin ignores this key. */
  review?: ReviewOptions | null | undefined
}

export interface ReviewOptions {
  /** The files to skip, as .gitignore patterns relative to `bare-links.json`. Default: none. */
  exclude?: readonly string[] | null | undefined
  /** Whether to parse `.md` files as MDX too. Default: `false`. */
  mdx?: boolean | null | undefined
  /**
   * Whether the site uses GitHub Flavored Markdown. With `false`, the links that GFM would have made
   * count as new, and so are reviewed. Default: `true`.
   */
  gfm?: boolean | null | undefined
}

/**
 * The type of a ready-made set of options. Its `ignore` is narrowed to an array, so that users can
 * spread it into a longer array.
 */
type Preset = Readonly<Options> & {readonly ignore?: readonly string[] | null | undefined}

/** The top-level domains that the `classic` preset links, after the Instiki wiki's autolinker. */
export const instikiTlds: readonly string[] =
  `aero biz com coop edu gov info int mil museum name net org
au at be ca ch de dk fr hk in ir it jp nl no pt ru se tv tw uk us`.split(/\s/)

/** A set of options that reproduces URIChunk, the autolinker of the Instiki wiki. */
export const classic: Preset = Object.freeze({
  schemes: 'any',
  credentials: true,
  // This getter returns a new array each time, because unified merges the options of a second
  // `.use()` call into those of the first, which would modify a shared array.
  get tlds() {
    return instikiTlds.slice()
  }
})
