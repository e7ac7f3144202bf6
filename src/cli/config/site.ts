// Says what site a run is about: its folder, its `bare-links.json`, its generator and its pages.
// No other code works those out.
import {existsSync, realpathSync} from 'node:fs'
import {basename, dirname, join, relative, resolve} from 'node:path'
import {lazy, memoize} from '../../core/lazy.js'
import {
  foldersUpFrom,
  holdsPage,
  isInside,
  isRepositoryRoot,
  leadsInto,
  pageName,
  pathFrom,
  realPathOf
} from '../system/files.js'
import {type Found, findPages, toExclusions} from '../system/find-pages.js'
import {findAbsentFiles} from '../system/git-ignore.js'
import {findBuilderIn, type Generator, type RemarkHost} from './generators.js'
import {type Config, configName, noConfig, readConfig} from './read-config.js'
import {type ScopeTest, toScopeTest} from './scope.js'

export type Builder = Generator | RemarkHost

/** What the command line says about the site. */
export interface SiteRequest {
  paths: string[]
  configPath: string | undefined
  /** Whether the run saves verdicts, so that its config file need not exist yet. */
  isSaving: boolean
  /** Whether the run edits pages, so that it takes a site below the paths for its own. */
  isFixing: boolean
}

export interface Site extends ChosenPages {
  config: Config
  /** Where verdicts are saved. The file may not exist yet. */
  configPath: string
  /** The config files in subfolders that some of the pages belong to, but that this run does not use. */
  nestedConfigs: string[]
  builder: Builder | undefined
  /** The shallowest sites below the paths, if this run is about none. */
  sitesBelow: Builder[]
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
  /** Whether a sparse checkout has left out some pages. */
  isSparse: boolean
}

export function findSite(request: SiteRequest): Site {
  const {paths, isSaving, isFixing} = request
  let stored = openConfig(request, paths)
  const above = findNearest(paths, findBuilderIn)
  let builder = above.length === 1 ? withoutLeftover(above[0] as Builder, stored) : undefined
  const looksBelow = above.length === 0 && !stored.config.options.review?.plugin
  const sitesBelow = looksBelow ? findSitesBelow(paths, stored) : []
  if (isFixing && sitesBelow.length === 1) {
    builder = sitesBelow.pop() as Builder
    const own = openConfig(request, [builder.folder])
    if (own.path !== stored.path) stored = own
  }

  const {config, path: configPath = join(builder?.folder ?? '.', configName)} = stored
  const generator = builder?.runsPlugin ? undefined : builder
  const {links, ...pages} = choosePages(paths, stored, generator)
  const nestedConfigs = findNestedConfigs([...pages.named], dirname(configPath))
  if (isSaving && stored.path === undefined) checkNotShadowing(nestedConfigs)
  const obstacleOf = toScopeTest({
    paths,
    links,
    generator: config.options.review?.plugin ? undefined : generator,
    holdsSite: Boolean(builder) || sitesBelow.length > 0
  })
  return {...pages, config, configPath, nestedConfigs, builder, sitesBelow, obstacleOf}
}

/** A `bare-links.json`, and a search for pages that follows its `review.exclude`. */
interface Stored {
  /** The path that was named or found, if any. */
  path: string | undefined
  config: Config
  search(paths: string[]): Found
}

function openConfig({configPath, isSaving}: SiteRequest, paths: string[]): Stored {
  const path = configPath ?? findConfig(paths)
  const config = path === undefined || (isSaving && !existsSync(path)) ? noConfig : readConfig(path)
  const exclude = toExclusions(dirname(path ?? '.'), config.options.review?.exclude ?? [])
  // Finding the site and choosing its pages usually need the same search.
  const search = memoize((key: string) => findPages(key.split('\0'), exclude))
  return {path, config, search: (roots) => search(roots.join('\0'))}
}

/** Finds the nearest config at or above each path. The current folder counts only if they give none. */
function findNearest<Found extends {path: string}>(
  paths: string[],
  findIn: (folder: string) => Found | undefined
): Found[] {
  const ask = memoize((folder: string) => findIn(pathFrom('.', folder) || '.'))
  function findAbove(path: string): Found[] {
    // A path is followed as it is written, and then as it really is.
    const folders = [...foldersUpFrom(path), ...foldersUpFrom(realPathOf(path))]
    const folder = folders.find(ask)
    return folder ? [ask(folder) as Found] : []
  }
  const found = [...new Set(paths.flatMap(findAbove))]
  return found.length > 0 ? found : findAbove('.')
}

function findConfig(paths: string[]): string | undefined {
  const found = findNearest(paths, findConfigIn)
  const [chosen] = found.length > 1 ? findNearest([], findConfigIn) : found
  if (found.length > 1 && !chosen) {
    throw new Error(
      `These paths have different config files: ${found.map(({path}) => path).join(' ')}\nReview one site at a time, or choose a file with --config.`
    )
  }
  return chosen?.path
}

function findConfigIn(folder: string): {path: string} | undefined {
  const path = relative('.', join(folder, configName))
  return existsSync(path) ? {path} : undefined
}

/** A lone `_config.yml` above a remark host is left over from a time when GitHub built the site. */
function withoutLeftover(builder: Builder, stored: Stored): Builder {
  if (builder.name !== 'Jekyll') return builder
  const {folder} = builder
  const host = [1, 2]
    .flatMap((depth) => findBuildersAt(depth, [folder], stored))
    .find(({runsPlugin}) => runsPlugin)
  return host ? {...host, folder} : builder
}

function findSitesBelow(paths: string[], stored: Stored): Builder[] {
  const pages = stored.search(paths).pages.filter((page) => !/^readme\b/i.test(basename(page)))
  // A generator's config with at most a README near it is a template, or is used from another folder.
  const hasPages = (builder: Builder): boolean =>
    builder.runsPlugin ||
    [builder.folder, ...builder.pageFolders].some((folder) =>
      pages.some((page) => isInside(folder, page))
    )
  for (const depth of [1, 2, 3]) {
    const found = findBuildersAt(depth, paths, stored).filter(hasPages)
    if (found.length > 0) return found
  }
  return []
}

/** Matches a path through a folder for tests, examples, themes or other people's code. */
const sideFolder =
  /(?<![a-z])(tests?|testdata|fixtures?|examples?|examplesite|samples?|demos?|themes?|vendor|third.?party)(?![a-z])/i

/** Finds the builders whose configs lie exactly `depth` folders below one of `tops`. */
function findBuildersAt(depth: number, tops: string[], {search}: Stored): Builder[] {
  const {folders} = search(tops)
  const isAtDepth = (way: string): boolean =>
    way !== '' && way.split('/').length === depth && !way.startsWith('..') && !sideFolder.test(way)
  const searchedTops = tops.filter((top) => !pageName.test(top))
  return [...new Set(folders)]
    .filter((folder) => searchedTops.some((top) => isAtDepth(pathFrom(top, folder))))
    .flatMap((folder) => findBuilderIn(folder) ?? [])
}

function findNestedConfigs(pages: string[], top: string): string[] {
  const folders = new Set(pages.map((page) => resolve(dirname(page))))
  // The loop also visits the parent folders that it adds.
  for (const folder of folders) folders.add(dirname(folder))
  return [...folders]
    .filter((folder) => folder !== resolve(top) && isInside(top, folder))
    .flatMap((folder) => findConfigIn(folder)?.path ?? [])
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
  {config, search}: Stored,
  generator: Generator | undefined
): ChosenPages & Pick<Found, 'links'> {
  const configFolder = config.path === undefined ? (generator?.folder ?? '.') : dirname(config.path)
  const {pages, skipped, errors, links} = search(paths)
  const unread = lazy(() => findUnread(paths, skipped))
  const chosen = {named: new Set(pages), others: [], skipped, errors, links, unread}

  // Find the root folder of the Markdown files. Try the config file's folder first, then the
  // generator's or the current one. The file may be elsewhere, as with `--config .config/links.json`.
  const siteFolder = [configFolder, generator?.folder ?? '.'].find((folder) =>
    pages.some((page) => leadsInto(folder, page))
  )
  const isSiteNamed = paths.some((path) => leadsInto(path, siteFolder ?? configFolder))
  if (isSiteNamed) return {...chosen, isWholeSite: errors.length === 0}
  if (!(config.path || generator) || siteFolder === undefined)
    return {...chosen, isWholeSite: false}

  const site = search([siteFolder])
  const realPaths = new Set(pages.filter(existsSync).map((page) => realpathSync(page)))
  return {
    ...chosen,
    others: site.pages.filter((page) => existsSync(page) && !realPaths.has(realpathSync(page))),
    links: [...links, ...site.links],
    isWholeSite: site.errors.length === 0,
    unread: lazy(() => findUnread([siteFolder], site.skipped))
  }
}

function findUnread(searched: string[], skipped: string[]): Unread {
  return {
    outside: searched.some(isRepositoryRoot) ? [] : searched,
    skipped: skipped.filter((path) => basename(path) !== 'node_modules' && holdsPage(path)),
    isSparse: searched.flatMap(findAbsentFiles).some((path) => pageName.test(path))
  }
}
