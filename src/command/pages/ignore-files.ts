// Patterns as in .gitignore, for where Git cannot be asked.
import {existsSync, readFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import ignore, {type Ignore} from 'ignore'
import {foldersUpFrom, isInside, isRepositoryRoot, pathFrom} from '../folders.js'

/** The patterns of one file, and the folder that they are relative to. */
export interface Patterns {
  folder: string
  matcher: Ignore
}

export function toPatterns(folder: string, lines: string | Array<string | Ignore>): Patterns {
  return {folder: resolve(folder), matcher: ignore({ignorecase: false}).add(lines)}
}

/** The list runs from the outermost file to the innermost. The last that names the path decides. */
export function isListed(path: string, isFolder: boolean, list: Patterns[]): boolean {
  const answers = list
    .filter(({folder}) => isInside(folder, path) && resolve(path) !== folder)
    .map(({folder, matcher}) => matcher.test(pathFrom(folder, path) + (isFolder ? '/' : '')))
  return answers.findLast(({ignored, unignored}) => ignored || unignored)?.ignored ?? false
}

/** The patterns that hold in a folder that is read: `outer`, and the folder's own. */
export function patternsIn(folder: string, outer: Patterns[]): Patterns[] {
  const own = ['.git/info/exclude', '.gitignore']
    .map((name) => join(folder, name))
    .filter(existsSync)
    .map((file) => toPatterns(folder, readFileSync(file, 'utf8')))
  return [...outer.map((patterns) => takingBack(folder, patterns)), ...own]
}

/** A matcher lists all that is in a folder it lists, even if a nested file has taken that back. */
function takingBack(folder: string, patterns: Patterns): Patterns {
  if (!isListed(folder, true, [patterns])) return patterns
  const literal = pathFrom(patterns.folder, folder).replace(/[\\*?[]/g, '\\$&')
  return toPatterns(patterns.folder, [patterns.matcher, `!/${literal}/`])
}

/** The patterns of the folders above, up to the repository's root or else the working directory. */
export function patternsAbove(path: string): Patterns[] {
  const folders = foldersUpFrom(path)
  const top = folders.some(isRepositoryRoot) ? folders.length : folders.indexOf(process.cwd()) + 1
  return folders
    .slice(1, top)
    .reduceRight<Patterns[]>((outer, folder) => patternsIn(folder, outer), [])
}
