// Runs the samples and example tables of the docs. docs/contributing.md says how they are written.
import {existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import remarkGfm from 'remark-gfm'
import remarkLinkify from 'remark-linkify'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, onTestFinished, test} from 'vitest'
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

const readmeConfig = nodesOf('README.md', 'code').find(({lang}) => lang === 'json').value

/** A folder with the README's config. It is inside the project, so samples find the built package. */
function createSampleFolder() {
  const folder = mkdtempSync(join(projectRoot, 'dist', 'samples-'))
  onTestFinished(() => rmSync(folder, {recursive: true}))
  writeFileSync(join(folder, 'bare-links.json'), readmeConfig)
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
  expect(after.replace(/\[(.*?)\]\((.*?)\)/g, '<a href="$2">$1</a>')).toBe(
    toHtml(before.value).replace(/<\/?p>/g, '')
  )
})

test('the samples, and the options in the tables, compile under strict', () => {
  const folder = createSampleFolder()
  const samples = pages
    .flatMap((page) => nodesOf(page, 'code'))
    .filter(({lang, meta}) => (lang === 'js' || lang === 'ts') && !meta)
    .map(textOf)
    // The README tells TypeScript users to add this cast to options from a JSON file.
    .map((sample) =>
      sample.includes('.json')
        ? sample.replace(', options)', ", options as import('remark-bare-links').Options)")
        : sample
    )
  const options = pages
    .flatMap(rowsOf)
    .flatMap((row) => row.Options ?? row.Setting?.map((setting) => `{${setting}}`) ?? [])
  samples.push(`import {classic, type Options} from 'remark-bare-links'
    export const all: Options[] = [classic, ${options.join(',\n')}]`)
  const files = samples.map((sample, index) => {
    writeFileSync(join(folder, `${index}.ts`), sample)
    return join(folder, `${index}.ts`)
  })
  const flags =
    '--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext --types node'.split(' ')
  const {stdout, status} = runNode(['node_modules/typescript/bin/tsc', ...flags, ...files])
  expect([stdout, status]).toEqual(['', 0])
})

test('the README’s install line has all that its sample imports', () => {
  const blocks = nodesOf('README.md', 'code')
  const installed = blocks
    .find(({lang}) => lang === 'sh')
    .value.split(' ')
    .slice(2)
  const imported = blocks.find(({lang}) => lang === 'js').value.match(/(?<=from ')[\w-]+/g)
  expect(installed.sort()).toEqual(imported.sort())
})

test('the summary in docs/review.md is what the command prints', () => {
  const folder = createFolder({
    'guide.md':
      'Call tidekit.info first.\n\nSee github.com and logo@2x.png.\n\nThe demo is tides.app.',
    'bare-links.json': '{"gfmLiterals": "redo"}'
  })
  const {stdout} = runNode([join(projectRoot, 'dist/cli.js')], {}, folder)
  expect(`${nodesOf('docs/review.md', 'code')[0].value}\n`).toBe(stdout)
})

test('the questions in the README are those that the command asks', async () => {
  const page = 'Set tidewatch.io/owner and tidewatch.io/tier.\n\nOrder your tyres at tyreshop.com.'
  const terminal = openTerminal(createFolder({'guide.md': page, 'bare-links.json': readmeConfig}))
  await terminal.answer('Tlq')
  const questions = nodesOf('README.md', 'code').find(({lang}) => lang === 'text')
  expect((await terminal.end()).screen).toContain(questions.value)
})
