// The Markdown and MDX files at the paths that the user gave.
import {existsSync, readdirSync, realpathSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {type IgnoreRules, isIgnored, rulesAbove, withRulesOf} from './git-ignore.js'

export interface Found {
  pages: string[]
  /** The folders and pages that were passed over. */
  skipped: string[]
  /** A line for each folder that could not be read, and for each given one that holds no page. */
  errors: string[]
}

const pageName = /\.(md|markdown|mdx)$/i

/** A file that is named is read, whatever it is called and whoever ignores it. */
export function findPages(paths: string[]): Found {
  const found: Found = {pages: [], skipped: [], errors: []}
  for (const path of paths) {
    const count = found.pages.length
    if (isFolder(path)) addFolder(path, rulesAbove(path), [], found)
    else found.pages.push(path)
    if (found.pages.length === count) found.errors.push(`${path}: holds no Markdown or MDX`)
  }
  return {...found, pages: withoutRepeats(found.pages)}
}

/** Paths may overlap, and a link may lead to a page that is found anyway. */
function withoutRepeats(pages: string[]): string[] {
  const byFile = new Map<string, string>()
  for (const page of pages) {
    const file = existsSync(page) ? realpathSync(page) : page
    if (!byFile.has(file)) byFile.set(file, page)
  }
  return [...byFile.values()]
}

function addFolder(
  folder: string,
  outerRules: IgnoreRules,
  ancestors: string[],
  found: Found
): void {
  try {
    const realPath = realpathSync(folder)
    // A link may lead back up.
    if (ancestors.includes(realPath)) return
    const rules = withRulesOf(folder, outerRules)
    for (const name of readdirSync(folder).sort()) {
      const path = join(folder, name)
      if (isFolder(path)) {
        const isSkipped =
          name === 'node_modules' || name.startsWith('.') || isIgnored(path, true, rules)
        if (isSkipped) found.skipped.push(`${path}/`)
        else addFolder(path, rules, [...ancestors, realPath], found)
      } else if (pageName.test(name)) {
        found[isIgnored(path, false, rules) ? 'skipped' : 'pages'].push(path)
      }
    }
  } catch (error) {
    found.errors.push(`${folder}: ${(error as Error).message}`)
  }
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory()
}
