// What Git ignores, read from its files, so that it holds in a copy with no repository too.
import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import ignore, {type Ignore} from 'ignore'

/** The patterns that hold in a folder, from the outermost file to the innermost. */
export type IgnoreRules = ReadonlyArray<{folder: string; patterns: Ignore}>

/** `rules`, and those that the folder itself adds. */
export function withRulesOf(folder: string, rules: IgnoreRules): IgnoreRules {
  const files = ['.git/info/exclude', '.gitignore']
    .map((name) => join(folder, name))
    .filter(existsSync)
  const patterns = ignore({ignorecase: false}).add(
    files.map((file) => readFileSync(file, 'utf8')).join('\n')
  )
  return files.length > 0 ? [...rules, {folder: resolve(folder), patterns}] : rules
}

/** The rules of the folders above, up to the root of the repository or else the working directory. */
export function rulesAbove(path: string): IgnoreRules {
  const folders = [resolve(path)]
  for (const folder of folders) if (dirname(folder) !== folder) folders.push(dirname(folder))
  const repository = folders.findIndex((folder) => existsSync(join(folder, '.git')))
  const top = repository === -1 ? folders.indexOf(process.cwd()) : repository
  const rules = folders
    .slice(1, top + 1)
    .reduceRight<IgnoreRules>((outer, folder) => withRulesOf(folder, outer), [])
  // Whoever names an ignored folder wants its pages.
  return isIgnored(path, true, rules) ? [] : rules
}

/** The innermost file that says anything of the path decides. */
export function isIgnored(path: string, isFolder: boolean, rules: IgnoreRules): boolean {
  const answers = rules.map(({folder, patterns}) =>
    patterns.test(relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : ''))
  )
  return answers.findLast(({ignored, unignored}) => ignored || unignored)?.ignored ?? false
}
