// The parsers are optional peer dependencies, so that those who use only the plugin need none of them.
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import type {Root} from 'mdast'
import {unified} from 'unified'

const require = createRequire(import.meta.url)

/**
 * Each with its oldest major version that works with remark 15. package.json takes any version, since
 * a site may have an older one for its own build, and npm would then refuse to install the plugin.
 */
const oldestVersions = {
  'remark-directive': 3,
  'remark-frontmatter': 5,
  'remark-gfm': 4,
  'remark-math': 6,
  'remark-mdx': 3,
  'remark-parse': 11
}

export interface Parsers {
  markdown(text: string): Root
  mdx(text: string): Root
}

/** Throws the line that installs them, if any is missing. */
export async function loadParsers(): Promise<Parsers> {
  checkInstalled()
  const markdown = unified()
    .use((await import('remark-parse')).default)
    .use((await import('remark-frontmatter')).default, ['yaml', 'toml'])
    .use((await import('remark-gfm')).default)
    .use((await import('remark-directive')).default)
    .use((await import('remark-math')).default)
  const mdx = markdown().use((await import('remark-mdx')).default)
  return {markdown: (text) => markdown.parse(text), mdx: (text) => mdx.parse(text)}
}

function checkInstalled(): void {
  const peers = Object.entries(oldestVersions).map(([name, oldest]) => ({
    name,
    oldest,
    major: majorVersionOf(name)
  }))
  if (peers.every(({oldest, major = 0}) => major >= oldest)) return
  const names = peers.map(({name, oldest, major = oldest}) =>
    major < oldest ? `${name}@latest` : name
  )
  const manager = /^(pnpm|yarn|bun)/.exec(process.env.npm_config_user_agent ?? '')?.[0]
  const install = manager ? `${manager} add -D` : 'npm install --save-dev'
  throw new Error(
    `The review needs its parsers. Install them with:\n\n${install} remark-bare-links ${names.join(' ')}`
  )
}

function majorVersionOf(name: string): number | undefined {
  try {
    // They do not export their package.json, but it lies beside their entry.
    return Number.parseInt(
      require(join(dirname(require.resolve(name)), 'package.json')).version,
      10
    )
  } catch {
    return undefined
  }
}
