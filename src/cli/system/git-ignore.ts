// Finds out which files Git ignores or leaves out. Runs `git` if possible, because only Git knows which files are
// tracked, and a tracked file is never ignored. Otherwise reads the .gitignore files directly.
import {spawnSync} from 'node:child_process'
import {existsSync, readFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import ignore, {type Ignore} from 'ignore'
import {foldersUpFrom, isInside, isRepositoryRoot, pathFrom} from './files.js'

export interface GitIgnore {
  ignores(path: string, isFolder: boolean): boolean
  /** Returns the ignore rules that apply inside a subfolder. */
  enter(folder: string): GitIgnore
}

/**
 * Returns the .gitignore patterns that apply inside `folder`. If a pattern ignores `folder` itself,
 * that alone does not make the files in `folder` ignored.
 */
export function gitIgnoreOf(folder: string): GitIgnore {
  const ignored = askGit(folder)
  return ignored ? fromGit(ignored) : fromFiles(patternsIn(folder, patternsAbove(folder)))
}

function fromGit(ignored: Set<string>): GitIgnore {
  return {
    ignores: (path) => ignored.has(resolve(path)),
    // Git's list of ignored files does not cover submodules, so Git is asked again inside each one.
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

/** Asks Git for the ignored paths. Returns `undefined` if Git fails or `folder` is ignored. */
function askGit(folder: string): Set<string> | undefined {
  const paths = listFiles(folder, '--others', '--ignored', '--exclude-standard', '--directory')
  if (!paths || paths.includes('./')) return undefined
  return new Set(paths.map((path) => resolve(folder, path)))
}

/** Lists the files under `folder` that Git tracks, but that a sparse checkout has left out. */
export function findAbsentFiles(folder: string): string[] {
  const tagged = listFiles(folder, '-t') ?? []
  return tagged
    .flatMap((line) => (line.startsWith('S ') ? join(folder, line.slice(2)) : []))
    .filter((path) => !existsSync(path))
}

function listFiles(folder: string, ...flags: string[]): string[] | undefined {
  // A repository's `core.fsmonitor` setting can make Git run any program, so it is switched off.
  const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', ...flags]
  const {status, stdout} = spawnSync('git', args, {
    cwd: folder,
    // Inside a Git hook, these variables are set for the repository's root. Unset them, or Git
    // fails in other folders, or takes them for the root.
    env: {...process.env, GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined},
    encoding: 'utf8',
    maxBuffer: Infinity
  })
  return status === 0 ? stdout.split('\0').slice(0, -1) : undefined
}

/** Patterns in .gitignore syntax from one file, and the folder that they are relative to. */
export interface Patterns {
  folder: string
  matcher: Ignore
}

export function toPatterns(folder: string, lines: string | Array<string | Ignore>): Patterns {
  return {folder: resolve(folder), matcher: ignore({ignorecase: false}).add(lines)}
}

/** Whether the patterns ignore a path. As in Git, the innermost ignore file that matches wins. */
export function isListed(path: string, isFolder: boolean, list: Patterns[]): boolean {
  const answers = list
    .filter(({folder}) => isInside(folder, path) && resolve(path) !== folder)
    .map(({folder, matcher}) => matcher.test(pathFrom(folder, path) + (isFolder ? '/' : '')))
  return answers.findLast(({ignored, unignored}) => ignored || unignored)?.ignored ?? false
}

/** Returns the `outer` patterns from parent folders, plus those in `folder`'s ignore files. */
function patternsIn(folder: string, outer: Patterns[]): Patterns[] {
  const own = ['.git/info/exclude', '.gitignore']
    .map((name) => join(folder, name))
    .filter(existsSync)
    .map((file) => toPatterns(folder, readFileSync(file, 'utf8')))
  return [...outer.map((patterns) => reinclude(folder, patterns)), ...own]
}

/**
 * Adds the exception `!/folder/` if the Git ignore `patterns` exclude `folder`. This is needed when
 * the command reads an excluded folder anyway. Otherwise the `ignore` package would report every
 * file in the folder as ignored.
 */
function reinclude(folder: string, patterns: Patterns): Patterns {
  if (!isListed(folder, true, [patterns])) return patterns
  const literal = pathFrom(patterns.folder, folder).replace(/[\\*?[]/g, '\\$&')
  return toPatterns(patterns.folder, [patterns.matcher, `!/${literal}/`])
}

/**
 * Collects the ignore patterns from the folders above `path`. Stops at the repository's root, or at
 * the working directory if there is no repository.
 */
function patternsAbove(path: string): Patterns[] {
  const folders = foldersUpFrom(path)
  const top = folders.some(isRepositoryRoot) ? folders.length : folders.indexOf(process.cwd()) + 1
  return folders
    .slice(1, top)
    .reduceRight<Patterns[]>((outer, folder) => patternsIn(folder, outer), [])
}
