// Runs the samples and example tables of the docs. docs/contributing.md says how they are written.
import {existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import remarkGfm from 'remark-gfm'
import remarkLinkify from 'remark-linkify'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, onTestFinished, test} from 'vitest'
import {parseConfig} from '../src/cli/config/read-config.js'
import {obstacles} from '../src/cli/result/status.js'
import {reasons} from '../src/core/reasons.js'
import {classic} from '../src/index.js'
import {optionTable} from '../src/options/table.js'
import {descendants, linksIn, linkTexts, readProjectFile, run, textOf, toHtml} from './helpers.js'
import {createFolder, projectRoot, runNode} from './process.js'
import {openTerminal} from './terminal.js'

const pages = readdirSync(join(projectRoot, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
  .concat('README.md')
const parser = unified().use(remarkParse).use(remarkGfm)
const peers = {'remark-gfm': remarkGfm, 'remark-linkify': remarkLinkify}

function nodesOf(page, type) {
  return descendants(parser.parse(readProjectFile(page))).filter((node) => node.type === type)
}

/** Each row of each table: the code spans in its cells, by the heading of their column. */
function rowsOf(page) {
  const spans = (cell) => cell.children.filter(({type}) => type === 'inlineCode').map(textOf)
  return nodesOf(page, 'table').flatMap(({children: [head, ...rows]}) =>
    rows.map(({children}) =>
      Object.fromEntries(children.map((cell, index) => [textOf(head.children[index]), spans(cell)]))
    )
  )
}

function peerLinkTexts(markdown, plugin) {
  const processor = unified().use(remarkParse).use(plugin)
  return linksIn(processor.runSync(processor.parse(markdown)))
    .filter(({position}) => markdown[position?.start.offset] !== '[')
    .map(textOf)
}

const sampleConfig = nodesOf('docs/review.md', 'code').find(({lang}) => lang === 'json').value

/** A folder with the manual's config. It is inside the project, so samples find the built package. */
function createSampleFolder() {
  const folder = mkdtempSync(join(projectRoot, 'dist', 'samples-'))
  onTestFinished(() => rmSync(folder, {recursive: true}))
  writeFileSync(join(folder, 'bare-links.json'), sampleConfig)
  return folder
}

describe.each(pages)('%s', (page) => {
  const blocks = nodesOf(page, 'code')

  for (const [index, {lang, meta, value, position}] of blocks.entries()) {
    if (meta) {
      test(`the block is ${meta}`, () => {
        expect(`${value}\n`).toBe(readProjectFile(meta.replace('file=', '')))
      })
    } else if (lang === 'js') {
      test(`the sample at line ${position.start.line} prints the block after it`, () => {
        const sample = join(createSampleFolder(), 'sample.mjs')
        writeFileSync(sample, value)
        // Node 20 warns that importing JSON is experimental.
        const {stdout, stderr} = runNode(['--disable-warning=ExperimentalWarning', sample])
        expect(stdout + stderr).toBe(`${blocks[index + 1].value}\n`)
      })
    }
  }

  for (const row of rowsOf(page).filter(({Typed}) => Typed?.length)) {
    const [typed] = row.Typed
    test(typed, () => {
      const options = new Function('classic', `return ${row.Options?.[0] ?? '{}'}`)(classic)
      if (row.Reason) {
        const {messages} = run(typed, {options: {...options, report: true}}).file
        expect(messages.map(({ruleId}) => ruleId)).toEqual(row.Reason)
      } else {
        expect(linkTexts(typed, {options})).toEqual(row.Links)
      }
      for (const [name, plugin] of Object.entries(peers)) {
        if (row[name]) expect(peerLinkTexts(typed, plugin)).toEqual(row[name])
      }
    })
  }

  test('each link, path and script that it names exists', () => {
    const slug = (heading) =>
      textOf(heading)
        .toLowerCase()
        .replaceAll(' ', '-')
        .replace(/[^\w-]/g, '')
    const isBroken = (url) => {
      const [path, anchor] = url.split('#')
      const target = path ? join(dirname(page), path) : page
      if (!existsSync(join(projectRoot, target))) return true
      return anchor !== undefined && !nodesOf(target, 'heading').map(slug).includes(anchor)
    }
    const urls = [...nodesOf(page, 'link'), ...nodesOf(page, 'image')].map(({url}) => url)
    expect(urls.filter((url) => !url.includes(':') && isBroken(url))).toEqual([])

    const paths = rowsOf(page).flatMap((row) => row.Path ?? [])
    expect(paths.filter((path) => !existsSync(join(projectRoot, path)))).toEqual([])

    const {scripts} = JSON.parse(readProjectFile('package.json'))
    const names = readProjectFile(page).match(/(?<=npm run )[\w:]+/g) ?? []
    expect(names.filter((name) => !scripts[name])).toEqual([])
  })
})

test('each option and each reason has its row', () => {
  const column = (page, name) => rowsOf(page).flatMap((row) => row[name] ?? [])
  const {$schema: _, review: __, ...options} = optionTable
  expect(column('docs/api.md', 'Option')).toEqual(Object.keys(options))
  expect(column('docs/rules.md', 'Reason').sort()).toEqual(Object.keys(reasons).sort())
})

test('the README’s “after” is its “before”, linked', () => {
  const [before] = nodesOf('README.md', 'code')
  const [after] = readProjectFile('README.md').match(/(?<=^> ).*/m)
  for (const confirmedOnly of [false, true]) {
    const html = toHtml(before.value, {options: {defaultScheme: 'https', confirmedOnly}})
    expect(`<p>${after.replace(/\[(.*?)\]\((.*?)\)/g, '<a href="$2">$1</a>')}</p>`).toBe(html)
  }
})

test('the samples, and the options in the tables, compile under strict', () => {
  const folder = createSampleFolder()
  const samples = pages
    .flatMap((page) => nodesOf(page, 'code'))
    .filter(({lang, meta}) => (lang === 'js' || lang === 'ts') && !meta)
    .map(textOf)
    // The manual tells TypeScript users to add this cast to options from a JSON file.
    .map((sample) =>
      sample.replace('...bareLinks', "...(bareLinks as import('remark-bare-links').Options)")
    )
  const options = pages.flatMap(rowsOf).flatMap((row) => row.Options ?? [])
  samples.push(`import {classic, type Options} from 'remark-bare-links'
    export const all: Options[] = [classic, ${options.join(',\n')}]`)
  // api.md says that `ignore` takes the tests of unist-util-is.
  samples.push(`import type {Options} from 'remark-bare-links'
    import type {Test} from 'unist-util-is'
    export const withTest = (ignore: Test): Options => ({ignore})
    export const inline: Options = {ignore: (node) => node.type === 'heading' && node.depth > 1}`)
  const files = samples.map((sample, index) => {
    writeFileSync(join(folder, `${index}.ts`), sample)
    return join(folder, `${index}.ts`)
  })
  const flags =
    '--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext --types node'.split(' ')
  const {stdout, status} = runNode(['node_modules/typescript/bin/tsc', ...flags, ...files])
  expect([stdout, status]).toEqual(['', 0])
})

test('the manual’s config is valid', () => {
  expect(parseConfig(sampleConfig)).toHaveProperty('verdicts')
})

test('each obstacle to --fix has its row', () => {
  const rows = rowsOf('docs/review.md').flatMap((row) => row.Obstacle ?? [])
  expect(rows.sort()).toEqual(Object.keys(obstacles).sort())
})

const [summary, questions] = nodesOf('docs/review.md', 'code').map(textOf)

test('the summary in docs/review.md is what the command prints', () => {
  const folder = createFolder({
    'guide.md': 'Call tidekit.info first.\n\nSee github.com.\n\nRun install.sh.'
  })
  const {stdout} = runNode([join(projectRoot, 'dist/cli.js')], {}, folder)
  expect(`${summary}\n`).toBe(stdout)
})

test('the question in docs/review.md is what the command asks', async () => {
  const terminal = openTerminal(createFolder({'guide.md': 'Order your tyres at tyreshop.com.'}))
  await terminal.answer('tq')
  expect((await terminal.end()).screen).toContain(questions)
})
