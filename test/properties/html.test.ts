// Our reading of raw HTML against that of parse5, which follows the HTML standard.
import fc from 'fast-check'
import {parseFragment} from 'parse5'
import {expect, test} from 'vitest'
import {readToken} from '../../src/tree/html-tokens.js'
import {descendants, linkTexts} from '../helpers.js'
import {check, oneOf} from './check.js'

const joined = (part, maxLength) =>
  fc.array(part, {maxLength, size: 'max'}).map((parts) => parts.join(''))

const rawNames = 'script style textarea title iframe xmp noembed noframes'.split(' ')
const noise = oneOf([
  ...' \n\t\f"\'=/<>-!?ax',
  '<!--',
  '-->',
  '--!>',
  '</',
  'i<n',
  ' to=b',
  '<!-->',
  '<!--->'
])
const tags = oneOf([
  '<x',
  '<X-y ',
  '</x',
  '<x>',
  '<x/>',
  '<script>',
  '</script>',
  ...rawNames.flatMap((name) => [`<${name}>`, `</${name.toUpperCase()} >`])
])

/** Each start tag as its offsets, name and attributes. */
function ourTags(html) {
  const found = []
  let openElement
  for (let cursor = 0; cursor < html.length; ) {
    const token = readToken(html, cursor, openElement)
    const {type, name, attributes, start, end} = token
    if (type === 'start' || type === 'end')
      openElement = type === 'start' ? name.toLowerCase() : undefined
    // The first of two attributes with one name counts.
    const values = attributes
      ?.toReversed()
      .map(({name, value}) => [name, html.slice(value.start, value.end)])
    if (type === 'start') found.push([start, end, openElement, Object.fromEntries(values)])
    cursor = end
  }
  return found
}

function elementsIn(html) {
  const withChildren = (node, ancestors) => ({
    node,
    ancestors,
    children: node.childNodes?.map((child) => withChildren(child, [...ancestors, node]))
  })
  return descendants(withChildren(parseFragment(html, {sourceCodeLocationInfo: true}), []))
}

test('each start tag is where parse5 has it, with the same attributes', () => {
  // The end closes any tag that is still open, which parse5 would drop.
  check(
    joined(fc.oneof(noise, noise, tags), 30).map((html) => `${html} "'>'">"'>`),
    (html) => {
      const theirs = elementsIn(html)
        .filter(({node}) => node.sourceCodeLocation?.startTag)
        .map(
          ({
            node: {
              tagName,
              attrs,
              sourceCodeLocation: {startTag}
            }
          }) => [
            startTag.startOffset,
            startTag.endOffset,
            tagName,
            Object.fromEntries(attrs.map(({name, value}) => [name, value]))
          ]
        )
      expect(ourTags(html).filter(([, end]) => end < html.length)).toEqual(
        theirs.filter(([, end]) => end < html.length)
      )
    }
  )
})

test('prose after raw HTML links unless parse5 puts it in code, a link or a control', () => {
  const whole = oneOf([
    "<script>for (i=0; i<n; i++) {} // don't </a></script>",
    '<script><!-- <script></script> <a> --></script>',
    '<style>a::after {content: "<a href>"}</style>',
    '<textarea><code></textarea>',
    '<svg><use href="#i"></svg>',
    '<LINK href="a.css">',
    '<img alt="from=a to=b" title=\'<a>\'>',
    '<!-- <a href="/"> -->',
    '<div><kbd></div>',
    '<section><card href=/a/></section>',
    '<a href="/">a</a>'
  ])
  const opener = oneOf(['<kbd>', '<button>', '<card href="/">', '<a href=/>', '<section>'])
  check(
    fc.tuple(joined(whole, 4), joined(opener, 1), joined(oneOf(['<br>', '<!-- a -->', '</x>']), 2)),
    (parts) => {
      const html = `<div></div>${parts.join('')}`
      const {ancestors} = elementsIn(`${html}example.com`).find(
        ({node}) => node.value === 'example.com'
      )
      const isProse = ancestors.every(({tagName}) => !/^(kbd|button|card|a)$/.test(tagName))
      expect(linkTexts(`${html}\n\nexample.com`)).toEqual(isProse ? ['example.com'] : [])
    }
  )
})
