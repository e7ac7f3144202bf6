// The command parses with satteri, and most sites with remark. A new satteri must not drift from it.
import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {toPlainMdx, withAdmonitionLabels} from '../../src/cli/parse/docusaurus.js'
import {markdownCases} from '../fixtures/markdown.js'
import {fixtureNames, processorWith, readFixture, readProjectFile, unmark} from '../helpers.js'
import {projectRoot} from '../process.js'
import {json} from './run-command.js'

const markdown = processorWith({
  before: [[remarkFrontmatter, ['yaml', 'toml']], remarkGfm, remarkDirective, remarkMath],
  options: {gfmLiterals: 'redo', report: true}
})
const mdx = markdown().use(remarkMdx)

function withRemark(text, isMdx) {
  const file = new VFile(withAdmonitionLabels(text))
  let tree
  try {
    tree = isMdx ? mdx.parse(toPlainMdx(String(file))) : markdown.parse(file)
  } catch {
    tree = markdown.parse(file)
  }
  markdown.runSync(tree, file)
  return file.messages.map(({actual, ruleId, ...fields}) => ({
    ...fields,
    text: actual,
    reason: ruleId
  }))
}

// The fixtures hold broken addresses, on which the two parsers' own GFM links differ. Ours do not.
const describeAll = (verdicts, set) =>
  verdicts
    .map(
      ({line, column, text, reason, change, newLink}) =>
        `${line}:${column} ${text} ${reason} ${newLink?.url} ${set === 'the fixtures' ? '' : change}`
    )
    .sort()

function pagesIn(folder) {
  return readdirSync(join(projectRoot, folder), {withFileTypes: true}).flatMap((entry) => {
    const path = `${folder}/${entry.name}`
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : pagesIn(path)
    return /\.mdx?$/.test(path) ? [readProjectFile(path)] : []
  })
}

const sets = {
  'the example pages': pagesIn('examples'),
  'the Markdown cases': Object.values(markdownCases).flatMap((cases) =>
    cases.map(([text]) => text)
  ),
  'the tables without spaces': [
    '|a|b|c|\n|-|-|-|\n|https://github.com/a|tyreshop.com|www.a.org|\n\nThen tides.com.',
    '|https://github.com/a|tyreshop.com|\n|-|-|\n|a|b|',
    '> a|b\r\n> -|-\r\n> www.a.org/b\\|c|😀 tyreshop.com\r\n> https://a.org|tides.com/_a_/b',
    'See https://a.org/b|c.com and d.com.\n\n|a|b|\n|-|-|\n|https://a.org|tyreshop.com|'
  ],
  'the fixtures': fixtureNames.flatMap(readFixture).map(({marked}) => unmark(marked))
}

test.each(
  Object.keys(sets).flatMap((name) => [
    [name, 'md'],
    [name, 'mdx']
  ])
)('%s get the same verdicts as .%s', async (name, extension) => {
  const files = Object.fromEntries(sets[name].map((text, index) => [`${index}.${extension}`, text]))
  const {verdicts} = await json(files)
  expect(verdicts.length).toBeGreaterThan(sets[name].length)
  for (const [path, text] of Object.entries(files)) {
    const own = verdicts.filter((verdict) => verdict.path === path)
    const expected = describeAll(withRemark(text, extension === 'mdx'), name)
    // The review also lists the links that a site without directives would make of this example.
    if (!text.includes(':nuxt-link[')) expect.soft(describeAll(own, name), text).toEqual(expected)
  }
})
