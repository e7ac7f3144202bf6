// Parses the command-line arguments, and builds the commands that the output suggests running next.
import {parseArgs} from 'node:util'
import {foldersUpFrom, isInside, pathFrom} from './system/files.js'

const whichCheck =
  'In CI, check with --strict if your build runs the plugin, and with --diff if it does not.'

export const usage = `Usage: remark-bare-links [options] [path…]

Shows what remark-bare-links would link in a site's Markdown and MDX.
With no path, it reads this folder, but not node_modules, hidden files or what Git ignores.

  --fix              Write the confirmed links into the pages. Nothing else changes a page
  --diff             Print what --fix would write, as a patch, and fail if there is anything
  -i, --interactive  Ask about each unconfirmed address, and save the answers as "verdicts"
  --all              With -i, also ask about confirmed links and GFM's links
  --accept           Save every unconfirmed address as a link, with no questions
  --strict           Show only the unconfirmed links, and fail if there are any
  --config FILE      The options as JSON. Default: the nearest bare-links.json, here or above
  --mdx              Read .md files as MDX too, as Docusaurus does unless its format is 'detect'
  --json             Print the decision on every address as JSON
  --verbose          List every row and place
  -h, --help         Show this text
  --version          Show the version

An address is unconfirmed if it may be a made-up example. The manual's docs/review.md says
what confirms one.
${whichCheck}

Exit status: 0, or 1 if --diff or --strict fails, 2 for any error, or 130 after Ctrl-C.`

export interface Arguments {
  paths: string[]
  config?: string | undefined
  mdx?: boolean | undefined
  fix?: boolean | undefined
  diff?: boolean | undefined
  interactive?: boolean | undefined
  all?: boolean | undefined
  accept?: boolean | undefined
  strict?: boolean | undefined
  json?: boolean | undefined
  verbose?: boolean | undefined
  help?: boolean | undefined
  version?: boolean | undefined
}

export function readArguments(args: string[]): Arguments {
  const flag = {type: 'boolean'} as const
  try {
    const {values, positionals} = parseArgs({
      args,
      allowPositionals: true,
      options: {
        config: {type: 'string'},
        mdx: flag,
        fix: flag,
        diff: flag,
        interactive: {...flag, short: 'i'},
        all: flag,
        accept: flag,
        strict: flag,
        json: flag,
        verbose: flag,
        help: {...flag, short: 'h'},
        version: flag
      }
    })
    if (values.interactive && (values.accept || values.json))
      throw new Error('--interactive cannot be combined with --accept or --json')
    if (values.diff && (values.fix || values.interactive || values.accept || values.json))
      throw new Error('--diff cannot be combined with --fix, --interactive, --accept or --json')
    if (values.all && !values.interactive) throw new Error('--all needs --interactive')
    return {...values, paths: positionals.length > 0 ? positionals : ['.']}
  } catch (error) {
    // Keep only the first sentence of Node's error. The rest is about paths that start with `-`.
    const [cause] = (error as Error).message.split('. ')
    // Other tools call their check `--check`, so people try that name first.
    const advice = cause?.endsWith("'--check'") ? `. ${whichCheck}` : ''
    throw new Error(`${cause}${advice}\n\n${usage}`)
  }
}

/**
 * The most paths to list in a command that is suggested to the user. If there are more, the command
 * names their common folder instead, because a Git hook may pass hundreds of files.
 */
const maxPaths = 3

/** Builds a command line that runs this command with `flag` on the same pages and config file. */
export function commandLine(flag: string, {paths, config, mdx}: Arguments): string {
  const named = paths.length > maxPaths ? [commonFolder(paths)] : paths
  const words = [
    ...(config === undefined ? [] : ['--config', config.replace(/^-/, './-')]),
    ...(mdx ? ['--mdx'] : []),
    ...(named.some((path) => path.startsWith('-')) ? ['--'] : []),
    ...(named.join() === '.' ? [] : named)
  ]
  return ['npx remark-bare-links', flag, ...words.map(quoteForShell)].filter(Boolean).join(' ')
}

function commonFolder(paths: string[]): string {
  const folders = foldersUpFrom(paths[0] as string)
  const common = folders.find((folder) => paths.every((path) => isInside(folder, path)))
  return pathFrom('.', common ?? '.') || '.'
}

function quoteForShell(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}
