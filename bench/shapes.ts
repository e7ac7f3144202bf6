// Generators of worst-case pages that could make a linker slow. `growth.ts` calls each one with a
// scale of 1 and of 10.

import {generatePages} from './pages.js'

type Shape = (scale: number) => string

const addresses =
  (text: string): Shape =>
  (scale) =>
    `${text} `.repeat(10_000 * scale)

/**
 * Makes a page generator that repeats `text` for 100,000 characters per unit of scale, between
 * `start` and a final address.
 */
const run =
  (text: string, start = 'example.com '): Shape =>
  (scale) =>
    `${start}${text.repeat(Math.ceil(100_000 / text.length) * scale)} example.org`

export const shapes: Record<string, Shape> = {
  '20 MB page': (scale) => generatePages(165).join('\n\n').slice(0, 2e6).repeat(scale),
  '100,000 addresses, plain': addresses('example.com/a'),
  '100,000 addresses, escaped': addresses('example.com/a\\_b&amp;c'),
  '100,000 addresses, opted out': addresses('example\\.com'),
  '100,000 addresses, split': addresses('example.com/__a__.py'),
  'run of a.': run('a.'),
  'run of ab.': run('ab.'),
  'run of a@': run('a@'),
  'run of a-': run('a-', 'example.com.'),
  'run of (': run('(', 'example.com/'),
  'run of a.com/(': run('a.com/('),
  'run of http://': run('http://'),
  'run of {{': run('{{ '),
  'run of [[': run('a.com [[ '),
  'run of [a](': run('[a.com]({ '),
  'run of <a {{': run('<a {{ a.com '),
  'host of Han characters': (scale) => `https://${'潮'.repeat(100_000 * scale)}.com`,
  'host of combining marks': (scale) => `a${'\u0301\u0323'.repeat(50_000 * scale)}.com`,
  '12 MB raw tag': (scale) => `<div ${'a="b" '.repeat(200_000 * scale)}href="/">\n\nexample.com`,
  'long script': (scale) =>
    `<script>\n${"for (i=0; i<n; i++) {} // don't\n".repeat(30_000 * scale)}</script>\n\nexample.com`,
  'many comments': (scale) =>
    '<!-- bare-links disable -->\n\na.com <!-- a -->\n\n{/* bare-links enable */} b.com\n\n'.repeat(
      2000 * scale
    ),
  'many comments in one text': addresses('{/* bare-links enable */} a.com'),
  'stray markers': addresses('_a example.com/b_(c)'),
  'decomposed text': addresses('bu\u0308cher.de/e\u0301'),
  'ambiguous hosts': addresses('tides.sh https://example.com `a.b` tides.dev'),
  'unclosed tags': run('a.com <code>'),
  'unspaced script': run('请访问.中国'),
  'unspaced script, addresses': run('请访问example.com了解')
}
