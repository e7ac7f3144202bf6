// The build shortens inner fields, and hashes the tables for browsers. Neither may change a result.
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import builtPlugin from '../../dist/index.js'
import * as hashedTables from '../../dist/tables.browser.js'
import sourcePlugin from '../../src/index.js'
import {markdownCases} from '../fixtures/markdown.js'
import {fixtureNames, readFixture, readProjectFile, unmark} from '../helpers.js'

const pages = [
  ...fixtureNames.flatMap(readFixture).map(({marked}) => unmark(marked)),
  ...Object.values(markdownCases).flatMap((cases) => cases.map(([markdown]) => markdown))
]

test.each([{report: true}, {report: 'changes', emails: 'hide', shorten: 20}])(
  'with %j, the built plugin gives what the source gives',
  (options) => {
    const results = (plugin) =>
      pages.map((page) => {
        const processor = unified().use(remarkParse).use(remarkGfm).use(plugin, options)
        const file = new VFile(page)
        return [
          processor.runSync(processor.parse(file), file),
          file.messages.map((item) => ({...item}))
        ]
      })
    expect(results(builtPlugin)).toEqual(results(sourcePlugin))
  }
)

test('each hashed table holds its own words, and none of another table', () => {
  const source = ['tlds', 'sites'].map((name) =>
    readProjectFile(`src/find/data/generated/${name}.ts`)
  )
  const tables = [...source.join('').matchAll(/const (\w+).*`([^`]*)`/g)].map(([, name, list]) => [
    name,
    list.trim().split(/\s+/)
  ])
  const everyWord = [...new Set(tables.flatMap(([, words]) => words))].sort()
  expect(tables.map(([name]) => name).sort()).toEqual(Object.keys(hashedTables).sort())
  const tableByName = new Map(Object.entries(hashedTables))
  for (const [name, words] of tables) {
    expect(everyWord.filter((word) => tableByName.get(name).has(word))).toEqual(words)
  }
})
