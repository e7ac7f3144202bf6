import {parseArgs} from 'node:util'

export const usage = `Usage: remark-bare-links [options] [path…]

Shows what remark-bare-links would link in a site's Markdown and MDX. It changes no file.
With no path, it reads this folder, but not node_modules, hidden files or what Git ignores.

  --config FILE  The plugin's options as JSON. Default: the nearest bare-links.json, here or above
  --mdx          Read .md files as MDX too, as Docusaurus does unless its format is 'detect'
  --check        Show only the doubtful links, and fail if there are any
  --json         Print every verdict as JSON
  --verbose      List every row and place
  --help         Show this text
  --version      Show the version

Exit status: 0, or 1 if --check finds a doubtful link, or 2 for any error.`

export interface Arguments {
  paths: string[]
  config?: string | undefined
  mdx?: boolean | undefined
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
        check: flag,
        json: flag,
        verbose: flag,
        help: {...flag, short: 'h'},
        version: flag
      }
    })
    return {...values, paths: positionals.length > 0 ? positionals : ['.']}
  } catch (error) {
    // Node goes on with advice on paths that start with a dash.
    throw new Error(`${(error as Error).message.split('. ')[0]}\n\n${usage}`)
  }
}
