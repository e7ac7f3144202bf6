import {readdirSync} from 'node:fs'
import {join} from 'node:path'

/** The Markdown and MDX files under a folder, relative to it. It skips packages and dot folders. */
export function findPages(root: string, folder = ''): string[] {
  const entries = readdirSync(join(root, folder), {withFileTypes: true})
  return entries
    .filter(({name}) => name !== 'node_modules' && !name.startsWith('.'))
    .sort((one, other) => one.name.localeCompare(other.name, 'en'))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return findPages(root, path)
      return /\.(md|markdown|mdx)$/i.test(path) ? [path] : []
    })
}
