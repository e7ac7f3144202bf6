// What Git ignores in a folder. Git knows best: no pattern holds for a file that it tracks.
import {spawnSync} from 'node:child_process'
import {resolve} from 'node:path'
import {isRepositoryRoot} from '../folders.js'
import {isListed, type Patterns, patternsAbove, patternsIn} from './ignore-files.js'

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
