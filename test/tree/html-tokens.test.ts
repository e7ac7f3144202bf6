// One example for each rule. test/properties/html.test.ts compares the whole with parse5.
import {expect, test} from 'vitest'
import {readToken} from '../../src/tree/html-tokens.js'

const textIn = (element, html) => html.slice(0, readToken(html, 0, element).end)

test.each('script style textarea title iframe xmp noembed noframes'.split(' '))(
  'a tag in <%s> is text, up to its own end tag',
  (name) => {
    const content = `a <b> </${name}s>`
    expect(textIn(name, `${content}</${name.toUpperCase()} >`)).toBe(content)
  }
)

test.each([
  'a <script>',
  'a <!--',
  'a <!-- --> <script>',
  'a <!-- <script></script>',
  'a <!-- <script> <!-- </script>',
  'a <!-- <script><script></script>',
  'a <!-- <script> -->'
])('a script that holds %j ends at the next end tag', (content) => {
  expect(textIn('script', `${content}</script> b </script>`)).toBe(content)
})
