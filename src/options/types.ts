// The public types of the plugin's options, and the `classic` preset.

import type {Node, Nodes, Parents} from 'mdast'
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

/** Selects syntax tree nodes by type, by field values or with a function, as in unist-util-is. */
export type NodeTest =
  | string
  | Readonly<Record<string, unknown>>
  | Readonly<Node>
  // biome-ignore lint/suspicious/noConfusingVoidType: the tests of unist-util-is must fit too
  | ((node: Nodes, index?: number, parent?: Parents) => boolean | undefined | void)

/** A value in the `verdicts` option, which says whether to link an address or leave it as text. */
export type Verdict = 'link' | 'text'

/** The plugin's options. Setting an option to `null` or `undefined` selects its default. */
export interface Options {
  /**
   * Whether to link only the confirmed addresses, as docs/review.md defines them: those that are
   * unlikely to send a reader to a stranger. Default: `false`.
   */
  confirmedOnly?: boolean | null | undefined
  /**
   * The scheme to add to an address that has none. Default: `'https'`. Ports 443 and 8443 always get
   * `https`. Ports 80 and 8080, and `localhost`, always get `http`. The `www.` links of GitHub
   * Flavored Markdown keep their `http` unless you set this option, or `gfmLiterals` is `'redo'`.
   */
  defaultScheme?: 'http' | 'https' | null | undefined
  /**
   * The URL schemes to link, or `'any'`. The schemes `javascript`, `vbscript`, `data`, `blob` and
   * `file` are never linked. `'any'` does not include `tel`, `sms`, `geo`, `xmpp` and `magnet`,
   * which are written without `//`. Default: `['http', 'https', 'ftp', 'mailto']`.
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
   * The top-level domains to link when an address has no scheme. With `['com']`, `tides.com` links
   * and `tides.org` does not. Setting this option stops the plugin from guessing which hosts are
   * websites. Default: none.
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
  /** The maximum length of link text, in characters. The host is never cut. Default: `false`. */
  shorten?: number | false | null | undefined
  /**
   * A callback that can change each link's text, URL, title and properties, or cancel the link.
   * Default: none.
   */
  format?: Format | null | undefined
  /** Whether to decode percent-encoded letters in link text: `%C3%A9` to `é`. Default: `false`. */
  decode?: boolean | null | undefined
  /**
   * Extra nodes in which nothing is linked, such as `['heading', {name: 'FileTree'}]`. Default:
   * none.
   */
  ignore?: NodeTest | readonly NodeTest[] | null | undefined
  /**
   * What to do with the bare addresses that GitHub Flavored Markdown has already linked, such as
   * `www.example.com`. `'redo'` applies this plugin's rules to them. `'keep'` leaves them all
   * unchanged. By default, such a link is kept unless it is escaped, or `emails`, `schemeless`,
   * `verdicts` or `denyHosts` forbids it. No other option removes it.
   * The default becomes `'redo'` when `confirmedOnly`, `once`, `shorten`, `decode`, `format` or
   * `emails: 'hide'` is set.
   */
  gfmLiterals?: 'keep' | 'redo' | null | undefined
  /**
   * Which addresses to report in vfile messages. Default: `false`.
   * - `true` adds an info message for everything that looks like an address, linked or not.
   * - `'changes'` adds an info message only where this plugin changed the page.
   * - `'doubtful'` adds a warning for each link that `confirmedOnly` would not make, and that may
   *   therefore lead to a stranger.
   */
  report?: boolean | 'changes' | 'doubtful' | null | undefined
  /**
   * Tells editors where to find the JSON Schema of `bare-links.json`. The plugin ignores this key.
   */
  $schema?: string | null | undefined
  /** The options of the command-line tool, set in `bare-links.json`. The plugin ignores them. */
  review?: ReviewOptions | null | undefined
}

export interface ReviewOptions {
  /** The files to skip, as .gitignore patterns relative to `bare-links.json`. Default: none. */
  exclude?: readonly string[] | null | undefined
  /** Whether to parse `.md` files as MDX too. Default: `false`. */
  mdx?: boolean | null | undefined
  /**
   * Whether your Markdown is rendered with GitHub Flavored Markdown (GFM). GFM already links
   * addresses such as `www.example.com`. If this option is `false`, the command-line tool counts
   * those addresses as new links and checks them too. Default: what the config of your site's
   * generator shows, or else `true`.
   */
  gfm?: boolean | null | undefined
  /**
   * Whether your build runs this plugin. If it does not, the command-line tool describes only what
   * `--fix` would write. Default: `false` for a generator that the tool knows, such as Hugo, Jekyll
   * or MkDocs, or else `true`.
   */
  plugin?: boolean | null | undefined
}

/** The top-level domains that the `classic` preset links. The list is from the Instiki wiki. */
export const instikiTlds: readonly string[] =
  `aero biz com coop edu gov info int mil museum name net org
au at be ca ch de dk fr hk in ir it jp nl no pt ru se tv tw uk us`.split(/\s/)

/** A set of options that reproduces URIChunk, the autolinker of the Instiki wiki. */
export const classic: Readonly<Options> = Object.freeze({
  defaultScheme: 'http',
  schemes: 'any',
  credentials: true,
  // Return a new array each time, because unified may modify it. That happens when `.use()` is
  // called twice for this plugin, and unified merges the two sets of options.
  get tlds() {
    return instikiTlds.slice()
  }
})
