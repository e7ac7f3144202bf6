import fc from 'fast-check'
import {gfmStrikethroughFromMarkdown} from 'mdast-util-gfm-strikethrough'
import {gfmStrikethrough} from 'micromark-extension-gfm-strikethrough'
import {decodeString} from 'micromark-util-decode-string'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkSmartypants from 'remark-smartypants'
import remarkStringify from 'remark-stringify'
import {describe, expect, test} from 'vitest'
import {classic, explainLinks, findLinks} from '../../src/index.js'
import {
  descendants,
  linksIn,
  newLinksIn,
  processorWith,
  run,
  sliceOf,
  textOf,
  toHtml
} from '../helpers.js'
import {check, oneOf} from './check.js'

const addresses = `example.com www.example.org https://example.net/a ada@example.com bücher.de/é
mailto:ada@example.org example.com:81/a:b example.com/__a__.py example.com/a*b*c http://[::1]/
example.com/?$a=1&$b=2 https://example.com/a--b...c'd example.com/a\\_b&amp;c example\\.com
www\\.example.com ada\\@example.com README.md icon@2x.png git@example.com:a/b.git tides.app
javascript://example.com https://a:b@example.com zoë@example.com 见example.com/a，好`.split(/\s/)
const syntax = `* ** _ __ ~ ~~ $ \` [ ] ( ) [a](b) \`example.com\` [example.com](c) <https://d.com>
<a> </a> <b> <code> \\ &amp; &#46; &eacute; &nbsp; " ' -- --- ... . , : ; ! ? # / @ - = | a on visit
site 1 com ://`.split(/\s/)
const oddCharacters = [...'\0\x1b\u0301\u200d\u202e\ufeff\ufffc\u00ad。访😀', '\ud800', '\udc00']
const gaps = [' ', '\n', '\r\n', '  \n', '\n\n', '\t', '\n> ', '\n- ', '\n\n# ', '\n  ']

const joined = (part) => fc.array(part, {maxLength: 14, size: 'max'}).map((parts) => parts.join(''))

/** Anything next to anything. */
const soup = joined(
  fc.oneof(oneOf(addresses), oneOf(syntax), oneOf(syntax), oneOf(gaps), oneOf(oddCharacters))
)

/** Addresses as people write them: set apart, in formatting, quotes or brackets. */
const frames = [
  '%',
  '%.',
  '"%"',
  '(%)',
  '**a % b**',
  '~~a % b~~',
  '`%`',
  '[%](b)',
  '<a>%</a>',
  'on %,'
]
const prose = joined(
  fc
    .tuple(oneOf(frames), oneOf(addresses), oneOf(gaps))
    .map(([frame, address, gap]) => frame.replace('%', () => address) + gap)
)

const markdown = fc.oneof(soup, prose)
const isLink = (node) => node.type === 'link' || node.type === 'linkReference'

test('candidates are in order, and their fields add up to their text', () => {
  check(
    fc.tuple(fc.oneof(soup, fc.string({unit: 'binary'})), oneOf([undefined, classic])),
    ([text, options]) => {
      let previousEnd = 0
      for (const {start, end} of explainLinks(text, options)) {
        expect(previousEnd <= start && start < end && end <= text.length).toBe(true)
        previousEnd = end
      }
      for (const match of findLinks(text, options)) {
        const {host, port, path, query, fragment} = match
        const part = (prefix, value) => (value === undefined ? '' : prefix + value)
        const tail = part(':', port) + part('', path) + part('?', query) + part('#', fragment)
        expect(match.linkText).toBe(text.slice(match.start, match.end))
        expect([host + tail, `${host}.${tail}`].some((end) => match.uri.endsWith(end))).toBe(true)
        expect(match.linkText).not.toMatch(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}]/u)
        expect(new URL(match.uri).protocol).toBe(`${match.scheme}:`)
      }
    }
  )
})

/** The text of `input`, with the markers of each node that `output` no longer has. */
function expectedText(input, output, source) {
  const key = ({type, position}) => `${type} ${position?.start.offset}`
  const kept = new Set(descendants(output).map(key))
  function write(node) {
    const inner = node.value ?? (node.children ?? []).map(write).join('')
    if (kept.has(key(node)) || node.type === 'text') return inner
    // GFM leaves the escapes and references in some of its links.
    if (node.type === 'link') return decodeString(inner)
    const written = sliceOf(source, node)
    if (!node.children || node.type === 'textDirective') return decodeString(written)
    const marker = node.type === 'emphasis' ? written[0] : /^(.)\1?/.exec(written)[0]
    return marker + inner + marker
  }
  return write(input)
}

const neighbours = [remarkGfm, remarkMath, remarkDirective, remarkSmartypants]

describe.each([
  ['alone', {before: []}],
  ['with neighbours, keep', {before: neighbours}],
  ['with neighbours, redo', {before: neighbours, options: {gfmLiterals: 'redo'}}]
])('%s', (_, setup) => {
  // Inside an address, smart punctuation is undone. Each mark must still be there, in either form.
  const plain = (text) =>
    setup.before.length === 0
      ? text
      : decodeString(text)
          .replace(/[“”]|['‘’`]{2}/g, '"')
          .replace(/[‘’`]/g, "'")
          .replace(/[—-]{2,}|—/g, '--')
          .replace(/[….]{2,}|…/g, '...')

  /** Checks a property of the tree as the plugin got it and as it left it. */
  function checkTrees(predicate) {
    check(markdown, (source) => {
      let input
      const snapshot = () => (tree) => {
        input = structuredClone(tree)
      }
      const {tree} = run(source, {...setup, before: [...setup.before, snapshot]})
      predicate({input, tree, source: source.replace(/^\ufeff/, ''), file: source})
    })
  }

  test('the text is the same, once the markers that an address took in are put back', () => {
    checkTrees(({input, tree, source}) => {
      expect(plain(textOf(tree))).toBe(plain(expectedText(input, tree, source)))
    })
  })

  test('no link is nested, and code and written links are unchanged', () => {
    checkTrees(({input, tree, source}) => {
      const isWritten = (node) =>
        isLink(node) && /[[<]/.test(source[node.position?.start.offset] ?? '')
      const untouchable = (root) =>
        descendants(root).filter((node) => isWritten(node) || /code|html/i.test(node.type))
      const nested = (root) =>
        descendants(root).filter((node) => isLink(node) && descendants(node).slice(1).some(isLink))
      expect(untouchable(tree)).toEqual(untouchable(input))
      expect(nested(tree)).toEqual(nested(input))
    })
  })

  test('each new link has a position that slices to its source', () => {
    const references = {'&amp;': '&', '&#46;': '.', '&eacute;': 'é'}
    const decode = (raw) =>
      raw.replace(
        /\\([!-/:-@[-`{-~])|&(?:amp|#46|eacute);/g,
        (all, escaped) => escaped ?? references[all]
      )
    checkTrees(({tree, source}) => {
      for (const link of newLinksIn(tree)) {
        // Smart punctuation can rewrite text beyond recognition. Alone, nothing can.
        if (!link.position && setup.before.length > 0) continue
        expect(decode(sliceOf(source, link))).toBe(textOf(link))
        const lines = source.slice(0, link.position.start.offset).split(/\r\n?|\n/)
        expect(link.position.start).toMatchObject({
          line: lines.length,
          column: lines.at(-1).length + 1
        })
      }
    })
  })

  test('each target parses and has an allowed scheme, in HTML too', () => {
    const options = {...setup.options, report: true}
    check(markdown, (source) => {
      const targets = []
      const collect = () => (tree) => {
        for (const link of newLinksIn(tree)) link.title = 'ours'
      }
      const collectHtml = () => (tree) => {
        for (const node of descendants(tree)) {
          if (node.properties?.title === 'ours') targets.push(node.properties.href)
        }
      }
      toHtml(source, {...setup, options, after: [collect], rehype: [collectHtml]})
      for (const href of targets) expect(new URL(href).protocol).toMatch(/^(https?|ftp|mailto):$/)
    })
  })

  test('a second run changes nothing', () => {
    checkTrees(({tree, file}) => {
      expect(processorWith({options: setup.options}).runSync(structuredClone(tree), file)).toEqual(
        tree
      )
    })
  })
})

// A new https link would be evidence in the second pass, so these links get http.
test.each([
  ['alone', {options: {defaultScheme: 'http'}}],
  ['with GFM', {before: [remarkGfm], options: {defaultScheme: 'http', gfmLiterals: 'redo'}}]
])('%s, a second pass through remark-stringify changes nothing', (_, setup) => {
  const processor = processorWith(setup).use(remarkStringify)
  check(prose, (source) => {
    const once = String(processor.processSync(source))
    expect(String(processor.processSync(once))).toBe(once)
  })
})

const references =
  '&#10; &#13; &NewLine; &Tab; &#32; &#x2028; &#0; &#35; &quest; &sol; &colon; &commat; &#46; &amp; &lt; &bsol;'
const withReferences = fc
  .tuple(
    oneOf(['https://example.com', 'www.example.com', 'ada@example.com', 'example.com', 'mailto:a']),
    joined(fc.oneof(oneOf(references.split(' ')), oneOf([...'/#?:@.,a8'])))
  )
  .map((parts) => parts.join(''))

describe.each([undefined, 'keep', 'redo'])('with gfmLiterals %s', (gfmLiterals) => {
  test.each([{}, {defaultScheme: 'https'}, {denyHosts: ['example.com']}, {emails: 'hide'}])(
    'and %j, character references in an address give no error and no broken link',
    (others) => {
      const options = {gfmLiterals, report: true, ...others}
      check(withReferences, (source) => {
        const {tree} = run(source, {before: [remarkGfm], options})
        for (const {url} of newLinksIn(tree)) expect(url).not.toMatch(/[\s\p{Cc}]/u)
      })
    }
  )
})

test('under redo, a page has the same links with and without GFM', () => {
  const links = (source, before) =>
    linksIn(run(source, {before, options: {gfmLiterals: 'redo'}}).tree).map((link) => [
      textOf(link),
      link.url,
      link.position
    ])
  check(prose, (source) => {
    expect(links(source, [remarkGfm])).toEqual(links(source, []))
  })
})

/** An address with markup right beside it, some of which GFM takes into its link. */
const marked = (markers) =>
  fc
    .tuple(
      oneOf(markers),
      oneOf(['%', '（%）', 'see %', '"%"', '% now', '%.']),
      oneOf([
        'https://example.net/a',
        'www.example.org',
        'ada@example.com',
        'example.com/a',
        'word'
      ]),
      oneOf([' ', '. ', '，x ', '，', '(mirror) ', '\\\n', '  \n', '\n', '\n\n', '\n\n> '])
    )
    .map(([marker, frame, address, gap]) => marker + frame.replace('%', address) + marker + gap)

// Several of the rarer markers in a paragraph are a limit, which docs/integrations.md names.
const markedUp = fc
  .oneof(
    fc.array(marked(['', '*', '**', '~~']), {maxLength: 4}),
    fc.tuple(marked(['_', '__', '***']))
  )
  .map((parts) => `${parts.join('')}end`)

function withoutLiterals() {
  this.data('micromarkExtensions', [gfmStrikethrough()])
  this.data('fromMarkdownExtensions', [gfmStrikethroughFromMarkdown()])
}

test('under redo, a page is the same with and without GFM’s literals', () => {
  const html = (source, before) => toHtml(source, {before, options: {gfmLiterals: 'redo'}})
  check(markedUp, (source) => {
    expect(html(source, [remarkGfm])).toBe(html(source, [withoutLiterals]))
  })
})

const anyOptions = fc.record(
  {
    emails: oneOf([false, 'hide']),
    once: oneOf([true]),
    shorten: oneOf([12, 40]),
    decode: oneOf([true]),
    schemeless: oneOf(['www', false]),
    credentials: oneOf([true]),
    verdicts: oneOf([{'example.com': 'text', 'tides.app': 'link'}])
  },
  {requiredKeys: []}
)
const moreAddresses =
  `https://example.org/?u=ada@example.com example.org/?u=ada@example.com www.example.org
example.com/caf%C3%A9 example.com/a/long/path mailto:ada@example.org?cc=bo@example.org`.split(/\s/)
const withRepeats = fc
  .tuple(prose, fc.array(oneOf(moreAddresses), {maxLength: 5}))
  .map(([text, more]) => `${more.join(' ')}\n\n${text}`)

test.each([
  ['alone', []],
  ['with GFM', [remarkGfm]]
])('%s, a second run changes nothing under any options', (_, before) => {
  check(fc.tuple(withRepeats, anyOptions), ([source, chosen]) => {
    const setup = {before, options: {gfmLiterals: 'redo', ...chosen}}
    const {tree} = run(source, setup)
    expect(processorWith(setup).runSync(structuredClone(tree), source)).toEqual(tree)
    const processor = processorWith(setup).use(remarkStringify)
    const written = String(processor.processSync(source))
    expect(String(processor.processSync(written))).toBe(written)
  })
})
