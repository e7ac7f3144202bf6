// The satteri entry reads only some of a page's nodes. That must never change a result or a message.
import fc from 'fast-check'
import {markdownToHtml, mdxToJs} from 'satteri'
import {expect, test} from 'vitest'
import {toSettings} from '../../src/options/settings.js'
import satteriBareLinks from '../../src/satteri.js'
import {linkTree} from '../../src/transform/walk.js'
import {check, oneOf} from './check.js'

const addresses =
  String.raw`tides.com tides.sh tides.info ledger.tides.io tides.io/owner tides&#46;com
&#116;ides.com tides\.com www\.tides.com www.a www.tides.com https://tides.sh desk@tides.com @ada
tides.com/__a__.py **tides**.com localhost:3000 README.md Node.js ADDED`.split(/\s/)
const inline = [
  ...[
    '[a](https://tides.sh)',
    '[tides.com](b)',
    '[*https://tides.sh*](b)',
    '[a][b]',
    '[^1]',
    'word'
  ],
  ...['`tides.info`', '`ledger.tides.io/a`', '<code>', '</code>', '<B>*', '*</B>', '*', '"'],
  ...['<!-- bare-links disable -->', '<!-- bare-links enable -->', '<!-- bare-links off -->'],
  ...[
    '{/* bare-links disable */}',
    '{/* bare-links enable */}',
    '\n\na {/* bare-links disable */}\n\n'
  ]
]
const blocks = [
  ...['> ', '- ', '- a\n  - ', '# ', '[^1]: ', '| a |\n| - |\n| ', ':::tip\n'],
  ...[
    '<pre>\n\n',
    '</pre>\n\n',
    '<a href="https://tides.sh">\n\n',
    '</a>\n\n',
    '<B>\n',
    '</B>\n\n'
  ],
  ...['[b]: https://tides.sh\n\n', '```\ntides.info tides.io/owner\n```\n']
].map((start) => `\n\n${start}`)
const page = fc
  .array(
    fc.tuple(
      fc.oneof(oneOf(addresses), oneOf(inline), oneOf(blocks)),
      oneOf([' ', ' ', '', '\n\n'])
    ),
    {
      minLength: 2,
      maxLength: 12,
      size: 'max'
    }
  )
  .map((parts) => parts.flat().join(''))

const text = (value) => ({type: 'text', value})

/** An earlier plugin, which adds what the source does not hold. */
const adder = {
  name: 'adder',
  text(node, context) {
    if (!node.value.includes('ADDED')) return
    const link = {type: 'link', url: 'http://www.a.org', title: null, children: [text('www.a.org')]}
    const code = {type: 'inlineCode', value: 'tides.info'}
    context.replaceNode(node, [text(node.value.replace('ADDED', 'added.com')), link, code])
  }
}

/** Runs the same transform on every node. */
function wholeWalk(options) {
  const after = (root, context) =>
    linkTree(root, context.source, toSettings(options), {
      setField: (...args) => context.setField(...args),
      setAttribute: (...args) => context.setAttribute(...args),
      report(severity, message, {place}) {
        const point = place ? `${place.start.line}:${place.start.column}: ` : ''
        context.report({message: point + message, severity})
      }
    })
  return {name: 'whole', options: {position: true}, after}
}

function resultOf(compile, markdown, plugin) {
  let messages
  function after(root, context) {
    plugin.after(root, context)
    messages = context.getDiagnostics().map(({message}) => message)
  }
  const features = {directive: true, smartPunctuation: true}
  const {html, code} = compile(markdown, {features, mdastPlugins: [adder, {...plugin, after}]})
  return {output: html ?? code, messages}
}

function isValidMdx(markdown) {
  try {
    return Boolean(mdxToJs(markdown, {features: {directive: true}}))
  } catch {
    return false
  }
}

test.each([
  {},
  {gfmLiterals: 'redo', once: true},
  {defaultScheme: 'https', allowHosts: ['localhost'], denyHosts: ['a.org'], ignore: 'heading'},
  {emails: 'hide', confirmedOnly: true}
])('with %j, the result is that of a whole walk', (others) => {
  const options = {report: true, ...others}
  // One plugin serves every page, as in a build.
  const plugin = satteriBareLinks(options)
  let messageCount = 0
  check(page, (markdown) => {
    for (const compile of isValidMdx(markdown) ? [markdownToHtml, mdxToJs] : [markdownToHtml]) {
      const result = resultOf(compile, markdown, plugin)
      expect(result).toEqual(resultOf(compile, markdown, wholeWalk(options)))
      messageCount += result.messages.length
    }
  })
  expect(messageCount).toBeGreaterThan(400)
})
