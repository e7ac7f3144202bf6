// Recognises the site generators that cannot run the plugin, by their own config files. Those files
// are only searched as text, so nothing in them runs.
import {existsSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {readPage} from '../system/files.js'

export interface Generator {
  name: string
  /** The folder that holds the generator's config, relative to the working directory. */
  folder: string
  /** The file or folder that showed which generator it is. */
  path: string
  /** Whether it links `https://`, `www.` and email addresses by itself. */
  hasAutolinks: boolean
}

interface Row {
  name: string
  /** The usual names of its config. A folder's name ends in `/`. */
  files: string
  /** What the config must hold, because other tools use the same name. */
  holds?: RegExp
  /** What `package.json` must hold, for the same reason. */
  inPackage?: RegExp
  /** Whether it has autolinks, or else what turns them on in its config. */
  autolinks: boolean | RegExp
}

/** The first row that fits decides. Jekyll is last, as its config is often left from an older site. */
const table: Row[] = [
  {name: 'MkDocs', files: 'mkdocs.yml mkdocs.yaml', autolinks: /magiclink/},
  {name: 'Hugo', files: 'hugo.toml hugo.yaml hugo.yml hugo.json config/_default/', autolinks: true},
  {
    name: 'Hugo',
    files: 'config.toml config.yaml config.yml config.json',
    holds: /\bbase(URL|url)["']?\s*[:=]/,
    autolinks: true
  },
  {name: 'VitePress', files: '.vitepress/', autolinks: true},
  {name: 'Zola', files: 'zola.toml config.toml', holds: /\bbase_url\s*=/, autolinks: false},
  {name: 'mdBook', files: 'book.toml', autolinks: false},
  {name: 'Pelican', files: 'pelicanconf.py', autolinks: false},
  {name: 'Sphinx', files: 'conf.py', holds: /myst/, autolinks: /["']linkify["']/},
  {name: 'Hexo', files: '_config.yml _config.yaml', inPackage: /"hexo"\s*:/, autolinks: true},
  {
    name: 'Jekyll',
    files: '_config.yml _config.yaml',
    autolinks: /^markdown\s*:\s*["']?(GFM|CommonMarkGhPages)|[-[,]\s*["']?autolink\b/im
  }
]

/** Matches the config of a generator that can run the plugin. */
const remarkHost =
  /^((astro|docusaurus|eleventy|next|nuxt|svelte)\.config|gatsby-config|\.eleventy)\./

/** A folder whose config rules out a known generator, so that the search goes no further up. */
const unknown = 'unknown'

type Finding = Generator | typeof unknown | undefined

export function findGeneratorIn(folder: string): Finding {
  const has = (name: string): boolean => existsSync(join(folder, name))
  // Comments are dropped, since they often hold a setting that is turned off.
  const textOf = (name: string): string =>
    name.endsWith('/') ? '' : readPage(join(folder, name)).text.replace(/(?<!\S)#.*/g, '')
  try {
    if (has('./') && readdirSync(folder).some((name) => remarkHost.test(name))) return unknown
    for (const {name, files, holds, inPackage, autolinks} of table) {
      for (const file of files.split(' ').filter(has)) {
        const text = textOf(file)
        if (holds && !holds.test(text)) continue
        if (inPackage && !(has('package.json') && inPackage.test(textOf('package.json')))) continue
        const hasAutolinks = typeof autolinks === 'boolean' ? autolinks : autolinks.test(text)
        return {name, folder, path: join(folder, file), hasAutolinks}
      }
    }
    return undefined
  } catch {
    return unknown
  }
}
