// Recognises what builds a site, by the config files in its folder. Those files are only searched as
// text, so nothing in them runs.
import {existsSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {readLoosely} from '../system/files.js'

/** What builds a site. */
interface Builder {
  name: string
  /** The site's folder, relative to the working directory. */
  folder: string
  /** The file or folder that showed which builder it is. */
  path: string
}

/** A builder that can run the plugin, and is taken to do so. */
export interface RemarkHost extends Builder {
  runsPlugin: true
}

/** A Markdown engine. Hugo's is Goldmark, which follows CommonMark apart from its extensions. */
export type Engine = 'commonmark' | 'goldmark' | 'kramdown' | 'python-markdown'

/** A builder that cannot run the plugin. */
export interface Generator extends Builder {
  runsPlugin: false
  engine: Engine
  hasDefinitionLists: boolean
  /** Whether it links `https://`, `www.` and email addresses by itself. */
  hasAutolinks: boolean
  /** The folders that it builds its pages from. With none, its own folder holds them. */
  pageFolders: string[]
}

interface Row {
  name: string
  /** The usual names of its config. A folder's name ends in `/`. */
  files: string
  /** Whether a config of that name is this generator's, where other tools use the name too. */
  fits?(config: string, beside: (name: string) => string | undefined): boolean
  /** Default: `'commonmark'`. */
  engine?: Engine
  definitionLists?(config: string): boolean
  autolinks(config: string): boolean
  /** Returns the folders of its pages, relative to its own. */
  pages?(config: string): string[]
}

/** Finds the values of the keys that match `key`, in YAML, TOML, JSON, Python or JavaScript. */
function valuesOf(key: RegExp, config: string): string[] {
  const setting = new RegExp(
    `(?<![\\w-])${key.source}["']?[ \\t]*[:=][ \\t]*["']?([^"',}\\r\\n]*)`,
    `gm${key.flags}`
  )
  return Array.from(config.matchAll(setting), ([, value]) => (value as string).trim())
}

const unlessOff = (key: RegExp) => (config: string) => !valuesOf(key, config).includes('false')

const folderIn = (key: RegExp, otherwise: string) => (config: string) => [
  valuesOf(key, config)[0] ?? otherwise
]

function hasMagicLink(config: string): boolean {
  return /pymdownx\.magiclink(?!\.md)/.test(config)
}

/** Python-Markdown's `extra` includes `def_list`. MyST calls the extension `deflist`. */
function hasDefList(config: string): boolean {
  return /\bdef_?list\b|(-\s+|extensions\.|pymdownx\.)extra\b(?![./-])/.test(config)
}

function jekyllEngineOf(config: string): string {
  return valuesOf(/^markdown/, config)[0]?.toLowerCase() ?? 'kramdown'
}

/** Each engine that `markdown:` can name has its own list of extensions, under its own key. */
function hasJekyllAutolinks(config: string): boolean {
  const engine = jekyllEngineOf(config)
  const key = /^(commonmark|redcarpet|rdiscount)/.exec(engine)?.[0]
  const section =
    key && new RegExp(`^\\[?${key}\\b.*(\\r?\\n(?!\\[|(?!extensions)\\w).*)*`, 'm').exec(config)
  return engine === 'gfm' || /\bautolink\b/.test(section?.[0] ?? '')
}

/** Hugo's keys ignore case, but many an app has a `baseUrl` in its own YAML or JSON. */
function isHugoConfig(config: string, beside: (name: string) => string | undefined): boolean {
  const mayBeApp = /\bbaseUrl["']?\s*:/.test(config) && beside('content/') === undefined
  return valuesOf(/baseURL/i, config).length > 0 && !mayBeApp
}

const mkdocs = {
  engine: 'python-markdown',
  definitionLists: hasDefList,
  autolinks: hasMagicLink,
  pages: folderIn(/docs_dir/, 'docs')
} as const

const hugo = {
  name: 'Hugo',
  engine: 'goldmark',
  definitionLists: unlessOff(/definitionList/i),
  autolinks: unlessOff(/linkify/i),
  pages: (config: string) => ['content', ...valuesOf(/contentDir/i, config)]
} as const

const jekyllFiles = '_config.yml _config.yaml'

/** The first row that fits decides. Jekyll is last, as its config is often left from an older site. */
const table: Row[] = [
  {
    ...mkdocs,
    name: 'Zensical',
    files: 'zensical.toml',
    definitionLists: (config) => hasDefList(config) || !config.includes('markdown_extensions'),
    autolinks: (config) => hasMagicLink(config) || !config.includes('markdown_extensions')
  },
  {...mkdocs, name: 'ProperDocs', files: 'properdocs.yml properdocs.yaml'},
  {...mkdocs, name: 'MkDocs', files: 'mkdocs.yml mkdocs.yaml'},
  {...hugo, files: 'hugo.toml hugo.yaml hugo.yml hugo.json config/_default/'},
  {
    ...hugo,
    files: 'config.toml config.yaml config.yml config.json',
    fits: isHugoConfig
  },
  {
    name: 'VitePress',
    files: '.vitepress/',
    autolinks: unlessOff(/linkify/),
    pages: (config) => valuesOf(/srcDir/, config)
  },
  {
    name: 'Zola',
    files: 'zola.toml config.toml',
    fits: (config) => /\bbase_url\s*=/.test(config),
    autolinks: () => false,
    pages: () => ['content']
  },
  {name: 'mdBook', files: 'book.toml', autolinks: () => false, pages: folderIn(/src/, 'src')},
  {
    name: 'Pelican',
    engine: 'python-markdown',
    definitionLists: (config) => hasDefList(config) || !config.includes('MARKDOWN'),
    files: 'pelicanconf.py',
    autolinks: () => false,
    pages: (config) => valuesOf(/PATH/, config)
  },
  {
    name: 'Sphinx',
    definitionLists: hasDefList,
    files: 'conf.py',
    fits: (config) => config.includes('myst'),
    autolinks: (config) => /["']linkify["']/.test(config)
  },
  {
    name: 'Jupyter Book',
    definitionLists: hasDefList,
    files: jekyllFiles,
    fits: (_, beside) => beside('_toc.yml') !== undefined,
    autolinks: (config) => /\blinkify\b/.test(config) || !config.includes('myst_enable_extensions')
  },
  {
    name: 'Hexo',
    files: jekyllFiles,
    fits: (_, beside) => /"hexo"\s*:/.test(beside('package.json') ?? ''),
    autolinks: unlessOff(/autolink/),
    pages: folderIn(/source_dir/, 'source')
  },
  {
    name: 'Jekyll',
    files: `${jekyllFiles} _config.toml`,
    engine: 'kramdown',
    definitionLists: (config) => jekyllEngineOf(config) === 'kramdown',
    autolinks: hasJekyllAutolinks,
    pages: (config) => valuesOf(/^source/, config)
  }
]

/** Maps the name of each remark host to a pattern for the name of its config. */
const remarkHosts = {
  Astro: /^astro\.config\./,
  Docusaurus: /^docusaurus\.config\./,
  Eleventy: /^(eleventy\.config|\.eleventy)\./,
  Gatsby: /^gatsby-config\./,
  'Next.js': /^next\.config\./,
  Nuxt: /^nuxt\.config\./,
  Rspress: /^rspress\.config\./,
  Svelte: /^svelte\.config\./
}

/** Finds the builder whose config lies in `folder`. A remark host comes before any generator. */
export function findBuilderIn(folder: string): Generator | RemarkHost | undefined {
  const names = listNames(folder)
  return findRemarkHost(folder, names) ?? findGenerator(folder, names)
}

function findRemarkHost(folder: string, names: string[]): RemarkHost | undefined {
  for (const file of names) {
    const path = join(folder, file)
    const namesPlugin = file.startsWith('.remarkrc') && readConfigText(path)?.includes('bare-links')
    const [name] = Object.entries(remarkHosts).find(([, pattern]) => pattern.test(file)) ?? []
    if (name || namesPlugin) return {name: name ?? 'remark', folder, path, runsPlugin: true}
  }
  return undefined
}

function findGenerator(folder: string, names: string[]): Generator | undefined {
  const textOf = (file: string): string | undefined =>
    names.includes(file.replace(/\/.*/, '')) ? readConfigText(join(folder, file)) : undefined
  for (const {
    name,
    files,
    fits,
    engine = 'commonmark',
    definitionLists,
    autolinks,
    pages
  } of table) {
    const file = files.split(' ').find((one) => {
      const text = textOf(one)
      return text !== undefined && (fits?.(text, textOf) ?? true)
    })
    if (!file) continue
    // A generator may merge several files, as Hugo does.
    const config = files.split(' ').map(textOf).join('\n')
    const pageFolders = (pages?.(config) ?? []).map((path) => join(folder, path)).filter(existsSync)
    const hasAutolinks = autolinks(config)
    return {
      name,
      folder,
      path: join(folder, file),
      runsPlugin: false,
      engine,
      hasDefinitionLists: definitionLists?.(config) ?? false,
      hasAutolinks,
      pageFolders
    }
  }
  return undefined
}

/**
 * Returns the text of a config file, or of the files in a config folder, if it exists. Comments are
 * dropped, since they often hold a setting that is turned off.
 */
function readConfigText(path: string): string | undefined {
  if (!/[/\\]$/.test(path)) return readLoosely(path)?.replace(/(?<!\S)(#|\/\/).*/g, '')
  if (!existsSync(path)) return undefined
  return listNames(path)
    .map((name) => readConfigText(join(path, name)))
    .join('\n')
}

/** A path that is no folder, or that cannot be read, holds no config. */
function listNames(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}
