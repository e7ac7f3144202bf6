// Reads the facts that the tables are made from.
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

/** The first column of a file in data/, each with the numbers of its row. */
export function readCounts(name: string): Map<string, number[]> {
  return new Map(readRows(`${name}.tsv`).map(([key = '', ...cells]) => [key, cells.map(Number)]))
}

/** IANA's root zone. The international TLDs are in Punycode. */
export function readDelegatedTlds(): string[] {
  return (require('tlds') as string[]).map(domainToASCII)
}

/** Every language's file extensions, and the one that each language uses most. */
export function readExtensions(): {all: Set<string>; primary: Set<string>} {
  const lists = Object.values(languages).map((language) =>
    ('extensions' in language ? language.extensions : []).map((extension: string) =>
      extension.replace(/.*\./, '').toLowerCase()
    )
  )
  return {all: new Set(lists.flat()), primary: new Set(lists.flatMap((list) => list.slice(0, 1)))}
}

/** The properties and methods that TypeScript's `lib.*.d.ts` files declare. */
export function readPropertyNames(): Set<string> {
  // They ship with the compiler's binary, in a package for each platform.
  const compiler = `@typescript/typescript-${process.platform}-${process.arch}`
  const folder = join(dirname(require.resolve(`${compiler}/package.json`)), 'lib')
  const declarations = readdirSync(folder)
    .filter((name) => /^lib\..*\.d\.ts$/.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
  return new Set(declarations.join('\n').match(/(?<=^ +(?:readonly )?)[a-z]+(?=\??[:(<])/gm))
}

/** Whether the Public Suffix List has the name as a level that a registry runs: `co.uk`. */
export function isRegistrySuffix(name: string): boolean {
  return parse(name, {extractHostname: false}).publicSuffix === name
}

/** The suffix of the hosting service that the Public Suffix List has at or above the name. */
export function hostingSuffixOf(name: string): string | undefined {
  const {isPrivate, publicSuffix} = parse(`site.${name}`, {allowPrivateDomains: true})
  return isPrivate ? publicSuffix?.replace(/^site\./, '') : undefined
}
