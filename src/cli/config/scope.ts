// Decides which of the pages that the command reads `--fix` may edit.
import {isInside, realPathOf, repositoryOf} from '../system/files.js'

export type ScopeTest = (page: {path: string}) => 'outside' | undefined

export function toScopeTest(paths: string[]): ScopeTest {
  const isOutside = toOutsideTest(paths)
  return ({path}) => (isOutside(path) ? 'outside' : undefined)
}

/**
 * Returns a test for the pages whose edits `git diff` would not show, such as those in a submodule.
 * A page is no longer outside once the user names a path in the same place.
 */
function toOutsideTest(paths: string[]): (page: string) => boolean {
  const named = ['.', ...paths].map(realPathOf)
  const repositories = new Set(named.map(repositoryOf))
  return (page) => {
    const real = realPathOf(page)
    const repository = repositoryOf(real)
    return repository ? !repositories.has(repository) : !named.some((path) => isInside(path, real))
  }
}
