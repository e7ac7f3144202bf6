// What makes a review trustworthy: it sees every link of a build, and a verdict changes one address.
import fc from 'fast-check'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {expect, test} from 'vitest'
import {runTask} from '../../src/cli/page/tasks.js'
import {reasons} from '../../src/core/reasons.js'
import {keyOfAddress} from '../../src/options/verdicts.js'
import {fixtureNames, newLinksIn, processorWith, readFixture, run, unmark} from '../helpers.js'
import {createFolder} from '../process.js'
import {check, oneOf, sample} from './check.js'

const textFrom = (pieces, maxLength) =>
  fc
    .array(fc.tuple(oneOf(pieces), oneOf([' ', ' ', ' ', '', '\n', '\n\n'])), {
      minLength: 2,
      maxLength
    })
    .map((parts) => parts.flat().join(''))

// A directive's label is kept on one line, since satteri and remark-directive disagree on longer ones.
const syntax = [
  '$',
  '$5',
  '$$',
  '$a<b$',
  ':',
  '**Shop**:',
  ':::',
  ':::tip',
  ':::tip[A]',
  ':::совет',
  '::a',
  ':a[tyreshop.com]',
  '{b}',
  '- ',
  '> ',
  '<B>',
  '</B>',
  '`',
  'DNS for',
  'and'
]
const addresses = [
  'tyreshop.com',
  'boatyard.com/a',
  'ships.com:8080',
  'www.tides.com',
  'zoë@tides.com'
]

test.each(['md', 'mdx'])(
  'the review of a .%s page lists each link that remark makes, whatever its plugins',
  async (extension) => {
    const pages = sample(textFrom([...syntax, ...addresses, ...addresses], 9))
    const folder = createFolder(
      Object.fromEntries(pages.map((page, index) => [`${index}.${extension}`, page]))
    )
    const paths = pages.map((_, index) => `${folder}/${index}.${extension}`)
    let compared = 0
    for await (const {path, decisions} of runTask(
      'review',
      paths.map((path) => ({path})),
      {
        options: {gfmLiterals: 'redo'},
        mayHaveDirectives: true,
        runsPlugin: true,
        hasAutolinks: true
      }
    )) {
      const page = pages[paths.indexOf(path)]
      const listed = decisions.map(({newLink}) => newLink?.url)
      for (const plugins of [[], [remarkMath], [remarkDirective], [remarkMath, remarkDirective]]) {
        const built = linksOfBuild(page, [
          remarkGfm,
          ...plugins,
          ...(extension === 'mdx' ? [remarkMdx] : [])
        ])
        expect
          .soft(
            built.filter((url) => !listed.includes(url)),
            JSON.stringify(page)
          )
          .toEqual([])
        compared += built.length
      }
    }
    expect(compared).toBeGreaterThan(pages.length)
  }
)

/** A page that does not parse fails the build, and so has no links. */
function linksOfBuild(page, before) {
  const processor = processorWith({before, options: {gfmLiterals: 'redo'}})
  let tree
  try {
    tree = processor.parse(page)
  } catch {
    return []
  }
  return newLinksIn(processor.runSync(tree, page)).map(({url}) => url)
}

const words = [
  'Add a CNAME from',
  'DNS for',
  'to',
  'visit',
  'on',
  'ssh',
  'Contact ada at',
  '[at]',
  'website',
  '/',
  '(',
  ')',
  ','
]
const keys = [
  'tyreshop.com',
  'boatyard.com',
  'www.tides.com',
  'tides.sh',
  'desk@ships.com',
  'git@ships.org',
  'wiki.corp',
  'tides.app/a'
]

test.each([
  ['without GFM', [], undefined],
  ['with GFM', [remarkGfm], undefined],
  ['with GFM and redo', [remarkGfm], 'redo']
])('%s, a verdict changes the decision on no other address', (_, before, gfmLiterals) => {
  const page = fc
    .array(oneOf([...words, ...keys, ...keys]), {minLength: 3, maxLength: 8})
    .map((parts) => parts.join(' '))
  check(fc.tuple(page, oneOf(['link', 'text'])), ([markdown, verdict]) => {
    for (const key of keys.filter((item) => markdown.includes(item))) {
      const others = (verdicts) =>
        run(markdown, {before, options: {gfmLiterals, verdicts, report: true}})
          .file.messages.filter(({actual}) => actual !== key)
          .map(({actual, ruleId}) => `${actual} ${ruleId}`)
      expect(others({[key]: verdict})).toEqual(others({}))
    }
  })
})

test('a verdict reverses exactly the decisions that the table of reasons calls overridable', () => {
  const decisionsOn = (text, options) =>
    run(text, {options: {...options, report: true}}).file.messages
  const reversed = new Set()
  const given = new Set()
  for (const text of fixtureNames.flatMap(readFixture).map(({marked}) => unmark(marked))) {
    for (const {actual, ruleId, newLink, column} of decisionsOn(text)) {
      given.add(ruleId)
      try {
        const verdicts = {[keyOfAddress(actual)]: newLink ? 'text' : 'link'}
        const after = decisionsOn(text, {verdicts}).find((message) => message.column === column)
        if (after.ruleId.endsWith('-verdict')) reversed.add(ruleId)
      } catch (error) {
        // No verdict can be written for an address with a scheme, or for an invalid one.
        if (!error.message.includes('a key of `verdicts`')) throw error
      }
    }
  }
  expect([...reversed].sort()).toEqual(
    [...given].filter((reason) => reasons[reason].overridable !== 'no').sort()
  )
})
