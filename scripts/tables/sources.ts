// Reads the source data for the generated tables: the counts in data/, IANA's top-level domains,
// file extensions, JavaScript property names and the Public Suffix List.

import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {domainToASCII} from 'node:url'
import * as languages from 'linguist-languages'
import {parse} from 'tldts'

const require = createRequire(import.meta.url)

function readRows(file: string): string[][] {
  const lines = readFileSync(new URL(`../../data/${file}`, import.meta.url), 'utf8').split(/\r?\n/)
  return lines.slice(1).flatMap((line) => (line ? [line.split('\t')] : []))
}

/**
 * Reads `data/<name>.tsv` into a map from each row's first cell to the numbers in its other cells.
 */
export function readCounts(name: string): Map<string, number[]> {
  return new Map(readRows(`${name}.tsv`).map(([key = '', ...cells]) => [key, cells.map(Number)]))
}

/** Returns every top-level domain in IANA's root zone, with the international ones in Punycode. */
export function readDelegatedTlds(): string[] {
  return (require('tlds') as string[]).map(domainToASCII)
}

/**
 * Returns the file extensions of all languages in GitHub Linguist, and each language's main one.
 */
export function readExtensions(): {all: Set<string>; primary: Set<string>} {
  const lists = Object.values(languages).map((language) =>
    ('extensions' in language ? language.extensions : []).map((extension: string) =>
      extension.replace(/.*\./, '').toLowerCase()
    )
  )
  return {all: new Set(lists.flat()), primary: new Set(lists.flatMap((list) => list.slice(0, 1)))}
}

/**
 * Returns the lower-case property and method names that TypeScript's `lib.*.d.ts` files declare.
 */
export function readPropertyNames(): Set<string> {
  // TypeScript's `lib.*.d.ts` files ship with the compiler's binary, in a package for each
  // platform.
  const compiler = `@typescript/typescript-${process.platform}-${process.arch}`
  const folder = join(dirname(require.resolve(`${compiler}/package.json`)), 'lib')
  const declarations = readdirSync(folder)
    .filter((name) => /^lib\..*\.d\.ts$/.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
  return new Set(declarations.join('\n').match(/(?<=^ +(?:readonly )?)[a-z]+(?=\??[:(<])/gm))
}

/** Whether the Public Suffix List has `name` as a suffix that a registry runs, such as `co.uk`. */
export function isRegistrySuffix(name: string): boolean {
  return parse(name, {extractHostname: false}).publicSuffix === name
}

/**
 * Returns the hosting service's domain that `name` equals or is under, such as `github.io` for
 * `ada.github.io`. Such domains come from the private section of the Public Suffix List.
 */
export function hostingSuffixOf(name: string): string | undefined {
  const {isPrivate, publicSuffix} = parse(`site.${name}`, {allowPrivateDomains: true})
  return isPrivate ? publicSuffix?.replace(/^site\./, '') : undefined
}
