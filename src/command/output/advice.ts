// What to run next.
import type {Arguments} from '../arguments.js'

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
