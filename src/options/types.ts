import type {Nodes, Parents} from 'mdast'
import type {Match} from '../core/match.js'

/** What `format` may change about one link. A field left out keeps its value. */
export interface Formatted {
  /** The visible text. */
  text?: string | null | undefined
  /** The target. It is used as given, so it is yours to keep safe. */
  url?: string | null | undefined
  /** The title; `null` removes the one that `shorten` gave. */
  title?: string | null | undefined
  /** Properties of the `<a>` element, such as `rel`, `target` and `className`. */
  properties?:
    | Record<string, string | number | boolean | Array<string | number> | null | undefined>
    | null
    | undefined
}

/** Decides how one address is shown: `false` leaves it as text, `undefined` changes nothing. */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook with no `return` must fit too
export type Format = (match: Match) => Formatted | false | null | undefined | void

/** A test as unist-util-is takes it: a node's type, fields that a node must have, or a function. */
export type NodeTest =
  | string
  | Readonly<Record<string, unknown>>
  | ((node: Nodes, index?: number, parent?: Parents) => boolean | undefined)

/** What an address in `verdicts` is to be. */
export type Verdict = 'link' | 'text'

/** The options. `null` and `undefined` mean the default. */
export interface Options {
  /** The scheme put before a host typed without one. Default: `'http'`, as in GFM. */
  defaultScheme?: 'http' | 'https' | null | undefined
  /**
   * The typed schemes that link, or `'any'`. Never javascript, vbscript, data, blob or file.
   * If listed, tel, sms, geo, xmpp and magnet link without `//`.
   * Default: `['http', 'https', 'ftp', 'mailto']`.
   */
  schemes?: readonly string[] | 'any' | null | undefined
  /** Whether hosts link without a scheme; `'www'` for only those that start so. Default: `true`. */
  schemeless?: boolean | 'www' | null | undefined
  /** Whether e-mail addresses link; `'hide'` writes `desk at example dot com`. Default: `true`. */
  emails?: boolean | 'hide' | null | undefined
  /** Link every host on these TLDs and no others, in place of judging each. Default: none. */
  tlds?: readonly string[] | null | undefined
  /**
   * The last word on addresses typed without a scheme: `{'tides.sh': 'link', 'tides.io/*': 'text'}`.
   * A key is an address, or `tides.com/*`, `*.tides.com`, `*.tides.com/*` or `*@tides.com`.
   * The most specific one wins, also over `allowHosts` and `denyHosts`. Default: none.
   */
  verdicts?: Readonly<Record<string, Verdict>> | null | undefined
  /** Hosts, with their subdomains, that always link without a scheme. Default: none. */
  allowHosts?: readonly string[] | null | undefined
  /** Hosts, with their subdomains, that never link without a scheme. Deny wins. Default: none. */
  denyHosts?: readonly string[] | null | undefined
  /** Whether `https://user:password@host` links. Default: `false`. */
  credentials?: boolean | null | undefined
  /** Whether an address without a scheme links only where it first stands on a page. Default: `false`. */
  once?: boolean | null | undefined
  /** The length to shorten link text to. The host stays whole. Default: `false`. */
  shorten?: number | false | null | undefined
  /** Has the last word on each link. Default: none. */
  format?: Format | null | undefined
  /** Whether link text shows percent-encoded letters as letters. Default: `false`. */
  decode?: boolean | null | undefined
  /** More nodes to leave alone, such as `['heading', {name: 'FileTree'}]`. Default: none. */
  ignore?: NodeTest | readonly NodeTest[] | null | undefined
  /**
   * `'redo'` judges again the bare addresses that GFM linked, and `'keep'` touches none of them.
   * Default: they stay, except those that an escape or another option refuses outright; or
   * `'redo'` when `once`, `shorten`, `decode`, `format` or `emails: 'hide'` is set.
   */
  gfmLiterals?: 'keep' | 'redo' | null | undefined
  /**
   * `true` puts an info message on the file for each link and lookalike, and `'changes'` only where
   * the page differs from what it would be without this plugin. `'doubtful'` puts a warning on it
   * for each new link that rests on a guess. Default: `false`.
   */
  report?: boolean | 'changes' | 'doubtful' | null | undefined
  /** For editors, in `bare-links.json`. The plugin ignores it. */
  $schema?: string | null | undefined
  /** For the command, in `bare-links.json`. The plugin ignores it. */
  review?: ReviewOptions | null | undefined
}

export interface ReviewOptions {
  /** Patterns of pages to skip, as in .gitignore, relative to the file. Default: none. */
  exclude?: readonly string[] | null | undefined
  /** Whether `.md` files are MDX too. Default: `false`. */
  mdx?: boolean | null | undefined
}

/** `ignore` is narrowed to a list, so that it can be spread into a longer one. */
type Preset = Readonly<Options> & {readonly ignore?: readonly string[] | null | undefined}

export const instikiTlds: readonly string[] =
  `aero biz com coop edu gov info int mil museum name net org
au at be ca ch de dk fr hk in ir it jp nl no pt ru se tv tw uk us`.split(/\s/)

/** The rules of Instiki's URIChunk, as options. */
export const classic: Preset = Object.freeze({
  schemes: 'any',
  credentials: true,
  // Each copy of the preset gets a list of its own, since unified merges a second `.use` into it.
  get tlds() {
    return instikiTlds.slice()
  }
})
