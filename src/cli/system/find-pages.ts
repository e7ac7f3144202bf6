// Finds the Markdown and MDX files at the paths that were given on the command line.
import {type Dirent, existsSync, readdirSync, realpathSync, statSync} from 'node:fs'
import {join, relative, resolve} from 'node:path'
import {describeError, holdsPage, isInside, pageName, realPathOf} from './files.js'
import {type GitIgnore, gitIgnoreOf, isListed, type Patterns, toPatterns} from './git-ignore.js'

export interface Found {
  pages: string[]
  /** The folders and pages that were skipped because they are hidden, ignored or excluded. */
  skipped: string[]
  /** An error message for each path that is missing or unreadable, or that has no pages. */
  errors: string[]
  /** The folders that were searched. */
  folders: string[]
  /** The symbolic links that were followed. */
  links: string[]
}

/** The state of the search through one folder that was named on the command line. */
interface Search extends Found {
  excluded: Patterns[]
  nameOf(path: string): string
  /** The real paths of the folders visited so far. They prevent loops through symbolic links. */
  foldersRead: Set<string>
}

/** Compiles the `review.exclude` patterns of the config file in `folder`. */
export function toExclusions(folder: string, patterns: readonly string[]): Patterns {
  // In a .gitignore file, `./drafts` would match nothing. `/drafts` is what its author means.
  return toPatterns(
    realPathOf(folder),
    patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/'))
  )
}

/**
 * Finds the Markdown and MDX files at `paths`. A file or folder that is listed in `paths` is used
 * even if an ignore or exclude pattern matches it.
 */
export function findPages(paths: string[], exclude: Patterns): Found {
  const nameOf = toNamer(paths)
  const results = paths.map((path): Found => {
    if (!existsSync(path) && /[*?[{]/.test(path))
      return {...nothing(), errors: [describeGlob(path)]}
    if (!existsSync(path)) return {...nothing(), pages: [path]}
    if (statSync(path).isDirectory()) return searchFolder(nameOf(path), exclude, nameOf)
    return {...nothing(), pages: [nameOf(path)]}
  })
  const all = (list: keyof Found): string[] => results.flatMap((found) => found[list])
  // One page can be found twice, through overlapping paths or through a symbolic link.
  const pages = withoutRepeats(all('pages'))
  const wasRead = new Set(pages)
  const skipped = [...new Set(all('skipped'))].filter((path) => !wasRead.has(path))
  return {pages, skipped, errors: all('errors'), folders: all('folders'), links: all('links')}
}

function nothing(): Found {
  return {pages: [], skipped: [], errors: [], folders: [], links: []}
}

/** Returns the error message for a glob such as `docs/*.md`. It suggests `docs` instead. */
function describeGlob(glob: string): string {
  const folder = glob.replace(/\/?[^/]*[*?[{].*/, '') || '.'
  return `${glob}: no such file or folder. Globs are not supported; name the folder instead: ${folder}`
}

/**
 * Returns a function that chooses the path under which a file is reported. If a symbolic link leads
 * to a file inside one of `paths`, the file's own path is used and not the link's.
 */
function toNamer(paths: string[]): Search['nameOf'] {
  const given = paths.filter(existsSync).map((path) => ({path, real: realpathSync(path)}))
  const direct = given.filter(({path, real}) => resolve(path) === real)
  return (path) => {
    const real = realpathSync(path)
    if (real === resolve(path)) return path
    const around = [...direct, ...given].find((other) => isInside(other.real, real))
    return around ? join(around.path, relative(around.real, real)) : path
  }
}

function withoutRepeats(pages: string[]): string[] {
  const byFile = new Map<string, string>()
  for (const page of pages) {
    const file = existsSync(page) ? realpathSync.native(page) : page
    if (!byFile.has(file)) byFile.set(file, page)
  }
  return [...byFile.values()]
}

function searchFolder(folder: string, exclude: Patterns, nameOf: Search['nameOf']): Found {
  const excluded = isListed(realpathSync(folder), true, [exclude]) ? [] : [exclude]
  const found = nothing()
  addFolder(folder, undefined, {...found, excluded, nameOf, foldersRead: new Set()})
  if (found.pages.length > 0 || found.errors.length > 0) return found

  const withPages = found.skipped.filter(holdsPage)
  const cause =
    withPages.length > 0
      ? `every page was skipped, as hidden, ignored or excluded: ${withPages.join(' ')}`
      : 'holds no Markdown or MDX'
  return {...found, errors: [`${folder}: ${cause}`]}
}

function addFolder(folder: string, outer: GitIgnore | undefined, search: Search): void {
  try {
    const realPath = realpathSync.native(folder)
    if (search.foldersRead.has(realPath)) return
    search.foldersRead.add(realPath)
    search.folders.push(folder)
    const entries = readdirSync(folder, {withFileTypes: true})
    const git = outer?.enter(folder) ?? gitIgnoreOf(folder)
    for (const entry of entries.sort((one, other) => (one.name < other.name ? -1 : 1)))
      addEntry(folder, realPath, entry, git, search)
  } catch (error) {
    search.errors.push(`${folder}: ${describeError(error)}`)
  }
}

function addEntry(
  folder: string,
  realFolder: string,
  entry: Dirent,
  git: GitIgnore,
  search: Search
): void {
  const path = join(folder, entry.name)
  const isLink = entry.isSymbolicLink() && existsSync(path)
  const target = isLink ? statSync(path) : entry
  const isFolder = target.isDirectory()
  // A broken symbolic link counts as a page, so that reading it later reports an error.
  const isPage = pageName.test(entry.name) && (target.isFile() || target.isSymbolicLink())
  if (!isFolder && !isPage) return

  const name = isLink ? search.nameOf(path) : path
  // Symbolic links can give an entry several paths, and a pattern may match any of them.
  const aliases = new Set([resolve(path), join(realFolder, entry.name), resolve(name)])
  const isSkipped =
    entry.name.startsWith('.') ||
    entry.name === 'node_modules' ||
    git.ignores(path, isFolder) ||
    [...aliases].some((alias) => isListed(alias, isFolder, search.excluded))
  if (isLink && !isSkipped) search.links.push(path)
  if (isSkipped) search.skipped.push(isFolder ? `${path}/` : path)
  // Git does not follow symbolic links, so look up the ignore rules afresh for a linked folder.
  else if (isFolder) addFolder(name, isLink ? undefined : git, search)
  else search.pages.push(name)
}
