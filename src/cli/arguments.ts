import {parseArgs} from 'node:util'

export const usage = `Usage: remark-bare-links [options] [path…]

Shows what remark-bare-links would link in a site's Markdown and MDX. It changes no page.
With no path, it reads this folder, but not node_modules, hidden files or what Git ignores.

  -i, --interactive  Ask about each unconfirmed address, and save the answers as "verdicts"
  --accept           Save every unconfirmed address as a link, with no questions
  --strict           Show only the unconfirmed links, and fail if there are any
  --check            Show only the doubtful links, and fail if there are any
  --config FILE      The options as JSON. Default: the nearest bare-links.json, here or above
  --mdx              Read .md files as MDX too, as Docusaurus does unless its format is 'detect'
  --json             Print the decision on every address as JSON
  --verbose          List every row and place
  -h, --help         Show this text
  --version          Show the version

Exit status: 0, or 1 if --strict or --check fails, or 2 for any error.`

export interface Arguments {
  paths: string[]
  config?: string | undefined
  mdx?: boolean | undefined
  interactive?: boolean | undefined
  accept?: boolean | undefined
  strict?: boolean | undefined
  check?: boolean | undefined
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
        interactive: {...flag, short: 'i'},
        accept: flag,
        strict: flag,
        check: flag,
        json: flag,
        verbose: flag,
        help: {...flag, short: 'h'},
        version: flag
      }
    })
    if (values.interactive && (values.accept || values.json))
      throw new Error('--interactive cannot be combined with --accept or --json')
    return {...values, paths: positionals.length > 0 ? positionals : ['.']}
  } catch (error) {
    // Node goes on with advice on paths that start with a dash.
    throw new Error(`${(error as Error).message.split('. ')[0]}\n\n${usage}`)
  }
}

// What to run next.

/** A hook may pass hundreds of files, and the whole site serves as well. */
const maxPaths = 3

/** The command with `flag`, for the same pages and config. */
export function commandLine(flag: string, {paths, config, mdx}: Arguments): string {
  const words = [
    ...(config === undefined ? [] : ['--config', config]),
    ...(mdx ? ['--mdx'] : []),
    ...(paths.length > maxPaths || paths.join() === '.' ? [] : paths)
  ]
  return ['npx remark-bare-links', flag, ...words.map(quoteForShell)].join(' ')
}

function quoteForShell(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}
