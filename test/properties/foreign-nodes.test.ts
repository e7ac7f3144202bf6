// Other plugins' nodes need not be what their type says.
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {newLinksIn, processorWith} from '../helpers.js'
import {check, oneOf} from './check.js'

const types =
  `text html link linkReference definition image inlineCode code emphasis strong inlineMath break
paragraph textDirective mdxJsxTextElement mdxTextExpression custom`.split(/\s/)
const anything = oneOf([
  null,
  7,
  {},
  ['a'],
  '',
  'a',
  'https://tides.sh',
  'ada@example.com',
  'example.com/a'
])
const point = oneOf([
  undefined,
  {},
  {line: 1, column: 1},
  {line: 1, column: 1, offset: 0},
  {offset: 14}
])
const position = fc.oneof(oneOf([null, {}]), fc.record({start: point, end: point}))

const {node} = fc.letrec((tie) => ({
  node: fc.record(
    {
      type: oneOf(types),
      value: anything,
      url: anything,
      name: anything,
      alt: anything,
      title: anything,
      position,
      attributes: fc.oneof(
        anything,
        fc.array(fc.record({name: anything, value: anything}), {maxLength: 2})
      ),
      data: fc.oneof(anything, fc.record({hName: anything, hProperties: anything})),
      children: fc.oneof({maxDepth: 3}, oneOf([null, []]), fc.array(tie('node'), {maxLength: 3}))
    },
    {requiredKeys: ['type']}
  )
}))

test.each([
  {},
  {report: true, gfmLiterals: 'redo'},
  {report: true, emails: 'hide', denyHosts: ['a.com']}
])('with %j, nothing throws and the rest of the page links', (options) => {
  const processor = processorWith({options})
  const text = (value) => ({type: 'text', value})
  check(fc.tuple(fc.array(node, {maxLength: 4}), position), (generated) => {
    const [nodes, place] = JSON.parse(JSON.stringify(generated))
    const last = {type: 'paragraph', children: [text('tides.sh example.org')]}
    const paragraph = {
      type: 'paragraph',
      position: place,
      children: [text('example.com/a'), ...nodes]
    }
    const quote = {type: 'blockquote', children: structuredClone(nodes)}
    processor.runSync(
      {type: 'root', children: [paragraph, quote, last]},
      'example.com/a*b* bare-links'
    )
    expect(newLinksIn(last).at(-1).url).toBe('https://example.org')
  })
})
