// Decides which of the pages that the command reads `--fix` may edit: those that the site publishes,
// that people write, and whose edits Git can show and revert.
import {statSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {lazy, memoize} from '../../core/lazy.js'
import {foldersUpFrom, isInside, realPathOf, repositoryOf} from '../system/files.js'
import {gitIgnoreOf} from '../system/git-ignore.js'
import type {Generator} from './generators.js'

/** What the start of a page says about it. */
export interface PageTraits {
  hasFrontMatter: boolean
  isGenerated: boolean
}

export type ScopeTest = (
  page: PageTraits & {path: string}
) => 'outside' | 'unpublished' | 'generated' | undefined

interface Scope {
  /** The paths on the command line. */
  paths: string[]
  /** The symbolic links through which pages were found. */
  links: string[]
  generator: Generator | undefined
  /** Whether a config shows that the repository holds a site. If not, any page may be published. */
  holdsSite: boolean
}

export function toScopeTest({paths, links, generator, holdsSite}: Scope): ScopeTest {
  const named = lazy(() => paths.map(realPathOf))
  const isOutside = lazy(() => toOutsideTest(named(), links))
  const isUnpublished = lazy(() => toUnpublishedTest(named(), links, generator))
  return (page) => {
    const real = realPathOf(page.path)
    if (isOutside()(real)) return 'outside'
    if (holdsSite && isUnpublished()(real, page)) return 'unpublished'
    return page.isGenerated && !named().includes(real) ? 'generated' : undefined
  }
}

/**
 * Returns a test for the pages whose edits `git diff` would not show, such as those in a submodule.
 * A page is no longer outside once the user names a path in the same place.
 */
function toOutsideTest(named: string[], links: string[]): (page: string) => boolean {
  const roots = [realPathOf('.'), ...named]
  const repositories = new Set(roots.map(repositoryOf))
  const ignoreOf = memoize(gitIgnoreOf)
  // The search skips packages and ignored folders, so only a symbolic link can lead into one.
  const untracked = links.flatMap((link) => {
    const steps = foldersUpFrom(realPathOf(link))
    const ignore = ignoreOf(steps.pop() as string)
    const isUntracked = (step: string): boolean =>
      basename(step) === 'node_modules' || ignore.ignores(step, statSync(step).isDirectory())
    return steps.filter(isUntracked).filter((step) => !roots.some((root) => isInside(step, root)))
  })
  return (page) => {
    if (untracked.some((path) => isInside(path, page))) return true
    const repository = repositoryOf(page)
    return repository ? !repositories.has(repository) : !roots.some((root) => isInside(root, page))
  }
}

/** Matches the name of a file such as `CODE_OF_CONDUCT.md`, or a translation such as `README-ko.md`. */
const nameInCapitals = /^[A-Z][A-Z\d_-]*(\.|(?<=[_-])[a-z]{2}\b)/

/**
 * Returns a test for the pages that the site does not build. Naming such a page lifts that, and so
 * does naming a folder of it, unless the folder is named for the site's own pages in it.
 */
function toUnpublishedTest(
  named: string[],
  links: string[],
  generator: Generator | undefined
): (page: string, traits: PageTraits) => boolean {
  const siteFolder = realPathOf(generator?.folder ?? '.')
  const root = repositoryOf(siteFolder) ?? siteFolder
  const ownFolders = (generator?.pageFolders ?? []).map(realPathOf)
  // A remark host can take its pages from anywhere.
  const folders = ownFolders.length > 0 ? ownFolders : [generator ? siteFolder : root]
  const isInFolders = (path: string): boolean => folders.some((folder) => isInside(folder, path))
  // A page is published through a link too, as with `docs/index.md -> ../README.md`.
  const linked = links.filter((link) =>
    isInFolders(join(realPathOf(dirname(link)), basename(link)))
  )
  const lifted = named.filter((path) => !folders.some((folder) => isInside(path, folder)))
  const certain = [...linked.map(realPathOf), ...lifted]
  return (page, {hasFrontMatter}) => {
    if (certain.some((path) => isInside(path, page))) return false
    if (generator?.name === 'mdBook' && basename(page) === 'SUMMARY.md') return true
    if (!isInFolders(page)) return true
    if (ownFolders.length > 0) return false
    const isRepositoryFile = dirname(page) === root && nameInCapitals.test(basename(page))
    return isInside(join(siteFolder, 'vendor'), page) || (isRepositoryFile && !hasFrontMatter)
  }
}
