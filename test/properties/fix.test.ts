// On any page, `--fix` only inserts, and remark without the plugin reads what was reported.
import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import fc from 'fast-check'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {jsonIn, runIn} from '../cli-in-process/run-command.js'
import {linksIn, sliceOf} from '../helpers.js'
import {createFolder} from '../process.js'
import {oneOf, sample} from './check.js'

const paths =
  String.raw`/ / a a ? # _ __b__ * \* \_ ( ) (b) [b] {b} \{ \| | $ ~ ' " &copy=1 &amp; &amp;lt; :80 é`.split(
    ' '
  )
const syntax = [
  ...String.raw`* ** _ ~~ $ ! ^ [ ] ( ) \ & " <b> </b> [b](c) [^1] {b} word 見 😀`.split(' '),
  ...['`', '# ', '> ', '- ', '| ', '\t', '\n| - | - |\n', ':::tip A\n', '{% a %}', '{% enda %}']
]
const address = fc
  .tuple(
    oneOf(['a.com', 'a.com/', 'www.a.com/', 'ftp://a.com/', 'zoë@a.com']),
    fc.array(oneOf(paths), {maxLength: 4})
  )
  .map(([start, rest]) => start + rest.join(''))
const page = fc
  .array(
    fc.tuple(fc.oneof(address, oneOf(syntax)), oneOf([' ', ' ', ' ', '', '\n', '\r\n', '\n\n'])),
    {minLength: 2, maxLength: 9}
  )
  .map((parts) => parts.flat().join(''))

function isSubsequence(short, long) {
  let matched = 0
  for (const unit of long.split('')) if (unit === short[matched]) matched++
  return matched === short.length
}

/** The text that a reader sees. Formatting inside `addresses` counts as typed, like `/__a__.py`. */
function visibleText(node, source, addresses) {
  if (!node.children) return node.value ?? ''
  const content = node.children.map((child) => visibleText(child, source, addresses)).join('')
  if (node.type === 'textDirective') return `:${node.name}${content && `[${content}]`}`
  const {start, end} = node.position ?? {}
  const isInAddress = addresses.some(
    (item) =>
      item.line === start?.line &&
      item.line === end.line &&
      item.column < start.column &&
      end.column <= item.end
  )
  const markers = isInAddress ? sliceOf(source, node).slice(0, node.type === 'strong' ? 2 : 1) : ''
  return markers + content + markers
}

test.each([
  ['md', true, [remarkGfm]],
  ['md', true, [remarkGfm, remarkMath, remarkDirective]],
  ['md', false, []],
  ['mdx', true, [remarkGfm, remarkMdx]]
])('on .%s pages with gfm: %s, case %#', async (extension, gfm, plugins) => {
  const parser = unified().use(remarkParse).use(plugins)
  const pages = sample(page)
  const folder = createFolder({
    ...Object.fromEntries(pages.map((text, index) => [`${index}.${extension}`, text])),
    'bare-links.json': JSON.stringify({allowHosts: ['a.com'], review: {gfm}})
  })
  const {verdicts, errors} = await jsonIn(folder, '--fix')
  const written = verdicts.filter((verdict) => verdict.written)
  expect(errors).toEqual([])
  expect(written.length).toBeGreaterThan(pages.length / 4)

  for (const [index, before] of pages.entries()) {
    const path = `${index}.${extension}`
    const after = readFileSync(join(folder, path), 'utf8')
    const own = written.filter((verdict) => verdict.path === path)
    const label = JSON.stringify([before, after])
    expect(isSubsequence(before, after), label).toBe(true)
    expect(after === before, label).toBe(own.length === 0)
    const oldTree = own.length > 0 && tryToParse(parser, before)
    if (!oldTree) continue

    const newTree = parser.parse(after)
    const lines = before.split(/\r?\n/)
    const addresses = own.map(({line, column, excerpt}) => ({
      line,
      column,
      end: lines[line - 1].length - excerpt.after.split(/\r?\n/)[0].length + 1
    }))
    expect
      .soft(visibleText(newTree, after, []), label)
      .toBe(visibleText(oldTree, before, addresses))
    const explicit = linksIn(newTree).filter(
      ({position, url}) => after[position?.start.offset] === '[' && url !== 'c'
    )
    expect
      .soft(
        explicit.map(({url}) => url).filter((url) => url.includes(':')),
        label
      )
      .toEqual(own.map(({newLink}) => newLink.url))
  }
})

// Only `a.com` is approved, so the links on its paths and subdomains need further rounds.
const savedPage = fc
  .tuple(
    oneOf(['', '\ufeff']),
    fc.array(fc.oneof(page, oneOf(['a.com', 'smtp.a.com'])), {maxLength: 4})
  )
  .map(([mark, parts]) => mark + parts.join('\n\n'))

test.each([true, false])(
  'git apply of --diff equals --fix, and a second --diff is empty, with gfm: %s',
  async (gfm) => {
    const pages = sample(savedPage).map((text, index) => [`page ${index}.md`, text])
    const files = {
      ...Object.fromEntries(pages),
      'bare-links.json': JSON.stringify({verdicts: {'a.com': 'link'}, review: {gfm}})
    }
    const [patched, fixed] = [createFolder(files), createFolder(files)]
    const contents = (folder) => pages.map(([name]) => readFileSync(join(folder, name), 'utf8'))
    const {stdout: patch} = await runIn(patched, '--diff')
    execFileSync('git', ['apply'], {cwd: patched, input: patch, stdio: 'pipe'})
    await runIn(fixed, '--fix')
    expect(patch).toContain('](https://a.com/a')
    expect(contents(patched)).toEqual(contents(fixed))
    expect(await runIn(fixed, '--diff')).toEqual({status: 0, stdout: '', stderr: ''})
  }
)

/** remark-mdx refuses a few pages that the command's parser accepts. Such a page never builds. */
function tryToParse(parser, text) {
  try {
    return parser.parse(text)
  } catch {
    return undefined
  }
}
