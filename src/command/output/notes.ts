// What the user should know about how the site was read. Each note is one line.
import {plural} from '../../summary/terminal.js'
import {configName} from '../config/read-config.js'
import type {Review} from '../review.js'

/** What may make the review differ from the build, or from what the config was meant to say. */
export function configNotes({config, restsOnRedo}: Review): string[] {
  const {path = configName, options} = config
  // No type of node has a dot, a slash or a star in its name.
  const paths = [options.ignore]
    .flat()
    .filter((test) => typeof test === 'string' && /[./*]/.test(test))
  return [
    paths.length > 0 &&
      `"ignore" takes kinds of nodes, so ${paths.map((test) => `"${test}"`).join(', ')} does nothing there. To skip pages, use "review.exclude".`,
    restsOnRedo &&
      `This review assumes "gfmLiterals": "redo", which the plugin does not. Set it in ${path}, or your build keeps GFM's links.`
  ].filter((note) => note !== false)
}

export function suggestMdx({likeMdx}: Review): string | undefined {
  if (likeMdx.length === 0) return undefined
  return `Found \`import\` lines in ${plural(likeMdx.length, '.md file')}, such as ${likeMdx[0]}. If your site reads those as MDX, add --mdx or set "review.mdx".`
}

export function listUnusedKeys({config, usedKeys}: Review): string[] {
  const keys = Object.keys(config.options.verdicts ?? {}).filter((key) => !usedKeys.has(key))
  return keys.length > 0
    ? [`None of these pages uses these keys of "verdicts": ${keys.join(' ')}`]
    : []
}
