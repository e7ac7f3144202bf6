// Says what site a run is about: its folder, its `bare-links.json`, its generator and its pages.
// No other code works those out.
import {existsSync, realpathSync} from 'node:fs'
import {basename, dirname, join, relative, resolve} from 'node:path'
import {lazy} from '../../core/lazy.js'
import {
  foldersUpFrom,
  holdsPage,
  isInside,
  isRepositoryRoot,
  leadsInto,
  pathFrom,
  realPathOf
} from '../system/files.js'
import {findPages, toExclusions} from '../system/find-pages.js'
import {findGeneratorIn, type Generator} from './generators.js'
import {type Config, configName, noConfig, readConfig} from './read-config.js'
import {type ScopeTest, toScopeTest} from './scope.js'

/** What the command line says about the site. */
export interface SiteRequest {
  paths: string[]
  configPath: string | undefined
  /** Whether the run saves verdicts, so that its config file need not exist yet. */
  isSaving: boolean
}

export interface Site extends ChosenPages {
  config: Config
  /** Where verdicts are saved. The file may not exist yet. */
  configPath: string
  /** The config files in subfolders that some of the pages belong to, but that this run does not use. */
  nestedConfigs: string[]
  generator: Generator | undefined
  /** Says why `--fix` leaves a whole page, if it does. */
  obstacleOf: ScopeTest
}

interface ChosenPages {
  /** The pages to report on: those at or under the paths on the command line. */
  named: Set<string>
  /** The site's other pages, which are read only for their links. */
  others: string[]
  /** The hidden, ignored and excluded paths under the paths on the command line. */
  skipped: string[]
  /** An error message for each requested file or folder that could not be read. */
  errors: string[]
  /** Whether every page that the config file applies to is read. */
  isWholeSite: boolean
  /** Says which pages may exist besides. Few runs ask, and the answer can take a long search. */
  unread(): Unread
}

interface Unread {
  /** The folders that were searched, unless one is a repository's root. */
  outside: string[]
  /** The skipped paths that hold pages. */
  skipped: string[]
}

export function findSite(request: SiteRequest): Site {
  const {paths, isSaving} = request
  const generator = findGenerator(paths)
  const storedPath = request.configPath ?? findConfig(paths)
  const isNew = storedPath === undefined || (isSaving && !existsSync(storedPath))
  const config = isNew ? noConfig : readConfig(storedPath)
  const configPath = storedPath ?? join(generator?.folder ?? '.', configName)
  const pages = choosePages(paths, config, generator)
  if (storedPath === undefined && isSaving)
    checkNotShadowing(findNestedConfigs(findPages(['.'], toExclusions('.', [])).pages, '.'))
  const nestedConfigs = findNestedConfigs([...pages.named], dirname(config.path ?? '.'))
  return {...pages, config, configPath, nestedConfigs, generator, obstacleOf: toScopeTest(paths)}
}

/** Asks `findIn` about each folder from `path` upward, as it is written and then as it really is. */
function findAbove<Found>(
  path: string,
  findIn: (folder: string) => Found | undefined
): Found | undefined {
  for (const folder of new Set([...foldersUpFrom(path), ...foldersUpFrom(realPathOf(path))])) {
    const found = findIn(pathFrom('.', folder) || '.')
    if (found) return found
  }
  return undefined
}

function findGenerator(paths: string[]): Generator | undefined {
  const nearest = findAbove('.', findGeneratorIn)
  const found = nearest
    ? [nearest]
    : paths.flatMap((path) => findAbove(path, findGeneratorIn) ?? [])
  const [first] = found
  const answers = new Set(found.map((finding) => (finding === 'unknown' ? finding : finding.path)))
  return answers.size === 1 && first !== 'unknown' ? first : undefined
}

function findConfig(paths: string[]): string | undefined {
  const nearest = findAbove('.', findConfigIn)
  if (nearest) return nearest
  const found = [...new Set(paths.flatMap((path) => findAbove(path, findConfigIn) ?? []))]
  if (found.length > 1) {
    throw new Error(
      `These paths have different config files: ${found.join(' ')}\nReview one site at a time, or choose a file with --config.`
    )
  }
  return found[0]
}

function findConfigIn(folder: string): string | undefined {
  return [relative('.', join(folder, configName))].find(existsSync)
}

function findNestedConfigs(pages: string[], top: string): string[] {
  const folders = new Set(pages.map((page) => resolve(dirname(page))))
  // The loop also visits the parent folders that it adds.
  for (const folder of folders) folders.add(dirname(folder))
  return [...folders]
    .filter((folder) => folder !== resolve(top) && isInside(top, folder))
    .flatMap((folder) => findConfigIn(folder) ?? [])
}

/** Throws if a new config file would take the answers that belong in the `nested` ones. */
function checkNotShadowing(nested: string[]): void {
  if (nested.length === 0) return
  throw new Error(
    `A new ${configName} in this folder would shadow ${nested.join(' and ')}.\nRun the command in ${nested.map(dirname).join(' or ')} instead. To create one here anyway, add --config ${configName}`
  )
}

/**
 * Chooses the Markdown files to read. With a config file or a known generator, these include the
 * project's files outside `paths`, because a link in any file can show that an address is real. A
 * file then gets the same result whether it is checked alone or with the whole project.
 */
function choosePages(
  paths: string[],
  config: Config,
  generator: Generator | undefined
): ChosenPages {
  const configFolder = config.path === undefined ? (generator?.folder ?? '.') : dirname(config.path)
  const exclude = toExclusions(configFolder, config.options.review?.exclude ?? [])
  const {pages, skipped, errors} = findPages(paths, exclude)
  const unread = lazy(() => findUnread(paths, skipped))
  const chosen = {named: new Set(pages), others: [], skipped, errors, unread}

  // Find the root folder of the Markdown files. Try the config file's folder first, then the
  // generator's or the current one. The file may be elsewhere, as with `--config .config/links.json`.
  const siteFolder = [configFolder, generator?.folder ?? '.'].find((folder) =>
    pages.some((page) => leadsInto(folder, page))
  )
  const isSiteNamed = paths.some((path) => leadsInto(path, siteFolder ?? configFolder))
  if (isSiteNamed) return {...chosen, isWholeSite: errors.length === 0}
  if (!(config.path || generator) || siteFolder === undefined)
    return {...chosen, isWholeSite: false}

  const site = findPages([siteFolder], exclude)
  const realPaths = new Set(pages.filter(existsSync).map((page) => realpathSync(page)))
  return {
    ...chosen,
    others: site.pages.filter((page) => existsSync(page) && !realPaths.has(realpathSync(page))),
    isWholeSite: site.errors.length === 0,
    unread: lazy(() => findUnread([siteFolder], site.skipped))
  }
}

function findUnread(searched: string[], skipped: string[]): Unread {
  return {
    outside: searched.some(isRepositoryRoot) ? [] : searched,
    skipped: skipped.filter((path) => basename(path) !== 'node_modules' && holdsPage(path))
  }
}
