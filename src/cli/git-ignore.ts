// What Git ignores in a folder. Git knows best: no pattern holds for a file that it tracks.
import {spawnSync} from 'node:child_process'
import {existsSync, readFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import ignore, {type Ignore} from 'ignore'
import {foldersUpFrom, isInside, isRepositoryRoot, pathFrom} from './files.js'

export interface GitIgnore {
  ignores(path: string, isFolder: boolean): boolean
  /** The same for a folder in this one. */
  enter(folder: string): GitIgnore
}

/** It never ignores the folder itself: whoever names an ignored folder wants its pages. */
export function gitIgnoreOf(folder: string): GitIgnore {
  const ignored = askGit(folder)
  return ignored ? fromGit(ignored) : fromFiles(patternsIn(folder, patternsAbove(folder)))
}

function fromGit(ignored: Set<string>): GitIgnore {
  return {
    ignores: (path) => ignored.has(resolve(path)),
    // Git does not look into a submodule.
    enter: (folder) => (isRepositoryRoot(folder) ? gitIgnoreOf(folder) : fromGit(ignored))
  }
}

function fromFiles(patterns: Patterns[]): GitIgnore {
  return {
    ignores: (path, isFolder) => isListed(path, isFolder, patterns),
    enter: (folder) =>
      isRepositoryRoot(folder) ? gitIgnoreOf(folder) : fromFiles(patternsIn(folder, patterns))
  }
}

/** The ignored files and folders. Nothing if there is no Git or no repository, or all is ignored. */
function askGit(folder: string): Set<string> | undefined {
  const listIgnored = 'ls-files -z --others --ignored --exclude-standard --directory'.split(' ')
  // A repository's config may name a program as its monitor, and a review runs none.
  const {status, stdout} = spawnSync('git', ['-c', 'core.fsmonitor=false', ...listIgnored], {
    cwd: folder,
    // A hook sets these for the root of its repository, and they mislead Git in any other folder.
    env: {...process.env, GIT_DIR: undefined, GIT_INDEX_FILE: undefined},
    encoding: 'utf8',
    maxBuffer: Infinity
  })
  if (status !== 0) return undefined
  const paths = stdout.split('\0').slice(0, -1)
  return paths.includes('./') ? undefined : new Set(paths.map((path) => resolve(folder, path)))
}

// Patterns as in .gitignore, for where Git cannot be asked.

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
  return [...outer.map((patterns) => reinclude(folder, patterns)), ...own]
}

/** A matcher lists all that is in a folder it lists, even if a nested file has taken that back. */
function reinclude(folder: string, patterns: Patterns): Patterns {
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
