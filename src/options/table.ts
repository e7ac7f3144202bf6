// Defines every option in one table. The defaults, the validation and schema.json are built from
// the table. After changing it, run `npm run tables` to rewrite schema.json.
import {isHost, normalizeHost} from '../grammar/host-name.js'
import {isUnsafeScheme} from '../grammar/scheme.js'
import type {Options, ReviewOptions} from './types.js'
import {
  isPlainObject,
  listOf,
  type OptionTable,
  oneOf,
  schemaOf,
  type ValueType
} from './validation.js'

const boolean = oneOf(true, false)

const hosts = listOf(
  'a list of hosts, such as ["example.com"]',
  isListedHost,
  /^\.?[^\s./\\:@?#*]+(\.[^\s./\\:@?#*]+)*\.?$/
)

const tlds = listOf(
  'a list of TLDs, such as ["com"]',
  (item) => isListedHost(item) && !normalizeListedHost(item).includes('.'),
  /^\.?[^\s./\\:@?#*]+\.?$/
)

const schemeList = listOf(
  'a list of schemes other than javascript, vbscript, data, blob and file',
  (item) =>
    /^[a-z][a-z\d+.-]*$/.test(normalizeScheme(item)) && !isUnsafeScheme(normalizeScheme(item)),
  /^(?!(javascript|vbscript|data|blob|file)(:|$))[A-Za-z][A-Za-z0-9+.-]*(:([/][/])?)?$/
)

const schemes: ValueType = {
  takes: `"any" or ${schemeList.takes}`,
  accepts: (value) => value === 'any' || schemeList.accepts(value),
  schema: {anyOf: [{const: 'any'}, schemeList.schema]}
}

/** Checks only that the `verdicts` option is an object. verdicts.ts checks each key and value. */
const verdicts: ValueType = {
  takes: 'an object, such as {"tides.sh": "link"}',
  accepts: isPlainObject,
  schema: {
    type: ['object', 'null'],
    propertyNames: {
      anyOf: [
        {pattern: /^(?=[^/:]*[./:])[^\s/:@?#*]+(:[0-9]+)?([/?#][^\s*]*)?([/]\*[/]?)?$/.source},
        {pattern: /^\*\.[^\s/:@?#*]+([/]\*)?[/]?$/.source},
        {pattern: /^(\*|[^\s/:@?#*]+)@[^\s/:@?#*]+\.[^\s/:@?#*]+$/.source}
      ]
    },
    additionalProperties: {enum: ['link', 'text']}
  }
}

const length: ValueType = {
  takes: 'false or a whole number above 0',
  accepts: (value) => value === false || (Number.isInteger(value) && Number(value) > 0),
  schema: {anyOf: [{enum: [false, null]}, {type: 'integer', minimum: 1}]}
}

const callback: ValueType = {
  takes: 'a function',
  accepts: (value) => typeof value === 'function',
  schema: {type: 'null'}
}

const nodeTestSchemas = [
  {type: 'string', minLength: 1},
  {type: 'object', minProperties: 1}
]

const nodeTests: ValueType = {
  takes: 'node types, objects or functions, such as ["heading", {name: "FileTree"}]',
  accepts: (value) => (Array.isArray(value) ? [...value] : [value]).every(isNodeTest),
  schema: {anyOf: [...nodeTestSchemas, {type: ['array', 'null'], items: {anyOf: nodeTestSchemas}}]}
}

/**
 * Returns an option type that accepts any value. It is for the parts of the config file that the
 * plugin itself ignores, such as `$schema`.
 */
function unchecked(schema: object): ValueType {
  return {takes: 'anything', accepts: () => true, schema}
}

/** The options of the command-line tool. Users set them under `"review"` in `bare-links.json`. */
export const reviewOptionTable = {
  exclude: {
    description: 'Patterns of pages to skip, as in .gitignore, relative to this file.',
    type: listOf('a list of patterns, such as ["CHANGELOG.md"]', () => true),
    default: []
  },
  mdx: {description: 'Whether .md files are MDX too.', type: boolean, default: false},
  gfm: {
    description:
      'Whether the site uses GFM. If not, its www. hosts and email addresses are reviewed too. By default, the config of its generator decides.',
    type: boolean,
    default: undefined
  },
  plugin: {
    description:
      'Whether the build runs the plugin. If not, the command describes only what --fix would write. By default, the config of its generator decides.',
    type: boolean,
    default: undefined
  }
} satisfies OptionTable<ReviewOptions>

/**
 * How an option that is set reaches the links that GFM made, when `gfmLiterals` is not set.
 * - `redo`: the option must see every address, so `gfmLiterals` defaults to `'redo'`.
 * - `refuse`: the option removes the links that it forbids, as tree/gfm.ts defines, and no others.
 * - `scheme`: the option changes their targets.
 * - `none`: the option leaves them alone.
 */
type GfmEffect = 'redo' | 'refuse' | 'scheme' | 'none'

export const optionTable = {
  confirmedOnly: {
    description: 'Whether to link only the confirmed addresses, as docs/review.md defines them.',
    type: boolean,
    default: false,
    gfm: 'redo'
  },
  defaultScheme: {
    description: 'The scheme to put before a host that is typed without one.',
    type: oneOf('http', 'https'),
    default: 'https',
    gfm: 'scheme'
  },
  schemes: {
    description:
      'The typed schemes that link, or "any". Never javascript, vbscript, data, blob or file.',
    type: schemes,
    default: ['http', 'https', 'ftp', 'mailto'],
    gfm: 'none'
  },
  schemeless: {
    description: 'Whether hosts link without a scheme. "www" links only hosts that start with www.',
    type: oneOf(true, false, 'www'),
    default: true,
    gfm: 'refuse'
  },
  emails: {
    description: 'Whether email addresses link. "hide" spells them out.',
    type: oneOf(true, false, 'hide'),
    default: true,
    gfm: 'refuse'
  },
  tlds: {
    description: 'Link every host with one of these top-level domains, and no other host.',
    type: tlds,
    default: undefined,
    gfm: 'none'
  },
  verdicts: {
    description:
      'Whether each listed address is a link or text. `npx remark-bare-links -i` writes this. A key is an address without a scheme, or tides.com/*, *.tides.com, *.tides.com/* or *@tides.com.',
    type: verdicts,
    default: {},
    gfm: 'refuse'
  },
  allowHosts: {
    description: 'Hosts that link without a scheme, with their subdomains and email addresses.',
    type: hosts,
    default: [],
    gfm: 'none'
  },
  denyHosts: {
    description:
      'Hosts that stay text without a scheme, with their subdomains and email addresses.',
    type: hosts,
    default: [],
    gfm: 'refuse'
  },
  credentials: {
    description: 'Whether a URL with a user or password links.',
    type: boolean,
    default: false,
    gfm: 'none'
  },
  once: {
    description: 'Whether an address without a scheme links only the first time it is on a page.',
    type: boolean,
    default: false,
    gfm: 'redo'
  },
  shorten: {
    description: 'The length to shorten link text to. The host is never cut.',
    type: length,
    default: false,
    gfm: 'redo'
  },
  format: {
    description: 'This option takes a function, so set it in your site’s config.',
    type: callback,
    default: undefined,
    gfm: 'redo'
  },
  decode: {
    description: 'Whether link text shows percent-encoded letters as letters.',
    type: boolean,
    default: false,
    gfm: 'redo'
  },
  ignore: {
    description:
      'Nodes to leave alone, such as ["heading", {"name": "FileTree"}]. For pages, use review.exclude.',
    type: nodeTests,
    default: undefined,
    gfm: 'none'
  },
  gfmLiterals: {
    description: '"redo" checks the addresses that GFM linked again. "keep" leaves them all.',
    type: oneOf('keep', 'redo'),
    default: undefined,
    gfm: 'none'
  },
  report: {
    description: 'Which decisions the plugin adds to the file as messages.',
    type: oneOf(true, false, 'changes', 'doubtful'),
    default: false,
    gfm: 'none'
  },
  $schema: {
    description: 'Where editors find this schema.',
    type: unchecked({}),
    default: undefined,
    gfm: 'none'
  },
  review: {
    description: 'Options for the command. The plugin ignores them.',
    type: unchecked({type: ['object', 'null'], ...schemaOf(reviewOptionTable)}),
    default: undefined,
    gfm: 'none'
  }
} satisfies OptionTable<Options> & Record<keyof Options, {gfm: GfmEffect}>

/** The names of the options that have this effect on GFM's links. */
export type OptionWith<Effect extends GfmEffect> = {
  [Name in keyof typeof optionTable]: (typeof optionTable)[Name]['gfm'] extends Effect
    ? Name
    : never
}[keyof typeof optionTable]

/** Whether an option with this effect on GFM's links is neither at its default nor empty. */
export function hasGfmEffect(options: Options, effect: GfmEffect): boolean {
  return Object.entries(options).some(([name, value]) => {
    const option = optionTable[name as keyof Options]
    if (option.gfm !== effect || (value ?? option.default) === option.default) return false
    return typeof value !== 'object' || Object.keys(value).length > 0
  })
}

/**
 * Whether `test` is a valid item of the `ignore` option. An empty object is refused because it
 * would match every node, which is never what the user meant.
 */
function isNodeTest(test: unknown): boolean {
  if (typeof test === 'string') return test !== ''
  return typeof test === 'function' || (isPlainObject(test) && Object.keys(test).length > 0)
}

function isListedHost(item: string): boolean {
  return isHost(withoutOuterDots(item))
}

export function normalizeScheme(scheme: string): string {
  return scheme.toLowerCase().replace(/:(\/\/)?$/, '')
}

export function normalizeListedHost(host: string): string {
  return normalizeHost(withoutOuterDots(host))
}

function withoutOuterDots(host: string): string {
  return host.replace(/^\.|\.$/g, '')
}
