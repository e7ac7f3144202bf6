import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {linksIn, linkTexts, processorWith, run, textOf, toHtml} from '../helpers.js'

const withLink = (inside) => `${inside} example.org`

describe('raw HTML', () => {
  const names = `a code kbd pre samp script style tt var button datalist iframe option select svg
    textarea title Link`.split(/\s+/)

  test.each(names)('nothing links inside <%s>', (name) => {
    expect(linkTexts(withLink(`x <${name}>example.com</${name}>`))).toEqual(['example.org'])
    expect(linkTexts(`x <${name}>\n\nexample.org`)).toEqual(['example.org'])
  })

  test.each([
    'x <card href="/">example.com</card>',
    'x <router-link :to="a">example.com</router-link>',
    'x <div href=/a/>example.com</div>',
    'x <div href="/"><div>a</div>example.com</div>',
    'x <a>a<a>example.com</a>',
    'x <select><option>a<option>example.com</select>',
    'x <datalist><option>example.com</datalist>',
    'x <option>a<option>example.com</option>',
    'x <link href="a"> <base href="a"> <area href="a">',
    'x <textarea><a></textarea>',
    'x <code><style></code>example.com</style></code>',
    'x <textarea></textarea> <code><textarea></code></textarea>example.com</code>',
    'x <Card title="a" href="b"/> <svg/> <a id="b"/> <i title="a" id="<a>">',
    'x <a href="/x"/>example.com</a> <A HREF="/x" />example.com</A> <code/>example.com</code>',
    'x </a></a><a>example.com</a>',
    '<div href="/">\n\nexample.com\n\n</div>\n\n',
    '<div to="/">\n\nx <div>\n\nexample.com\n\n</div>\n\n',
    '<div><!-- <a>\n\n',
    '<div title="a <a>\n\n',
    '<div id <a>\n\n',
    "<script>\nfor (i=0; i<n; i++) {} // don't\n</script>\n\n",
    '<div><script>\n\nexample.com\n\n<p>"</script>\n\n',
    '<div><svg><use href="#i"></svg></div>\n\n',
    '<div>\n\n<card href="/">\n\nexample.com\n\n</div>\n\n',
    '<button>\n\n</span>\n\nexample.com\n\n</button>\n\n',
    '<LINK href="a.css"><img href="a">\n\n',
    '<p title="from=a to=b">\n\n',
    '<a name="top">\n\n',
    'x <A id="top">',
    'x <a name="top">example.com</a>',
    '<a name="top" href="/">\n\nexample.com\n\n</a>\n\n',
    '<pre id="a">x</pre><code id="a">\n\nexample.com\n\n</code>\n\n',
    '<div><button><button>\n\nexample.com\n\n</button>\n\n',
    '<div><a <b>\n\nexample.com\n\n</a>\n\n'
  ])('%j ends where HTML ends it', (html) => {
    expect(linkTexts(withLink(html))).toEqual(['example.org'])
  })

  test('a tag of megabytes does not overflow the stack', () => {
    const children = [
      {type: 'html', value: `<a ${'b="c" '.repeat(2e5)}>`},
      {type: 'text', value: 'example.com'}
    ]
    const tree = {type: 'root', children: [{type: 'paragraph', children}]}
    expect(linksIn(processorWith().runSync(tree))).toEqual([])
  })

  test('past 100 open elements, the outermost is forgotten', () => {
    const inside = (count) => linkTexts(`x <code>${'<p>'.repeat(count)} example.org`)
    expect([inside(99), inside(100)]).toEqual([[], ['example.org']])
  })
})

describe('components and directives', () => {
  test.each([
    ['<Card href="/">example.com www.example.com</Card>', remarkMdx],
    ['<Card {...a} to="/">\n  *example.com*\n</Card>\n\n', remarkMdx],
    ['<code>example.com</code>', remarkMdx],
    [':card[example.com]{to="/"}', remarkDirective],
    [':::card{href="/"}\nexample.com\n:::\n\n', remarkDirective]
  ])('nothing links in %j', (markdown, plugin) => {
    const setup = {before: [remarkGfm, plugin], options: {gfmLiterals: 'redo'}}
    expect(linksIn(run(withLink(markdown), setup).tree).map(textOf)).toEqual(['example.org'])
  })

  test('a fragment, and an attribute that only ends like a target, do not stop links', () => {
    const markdown = '<>example.com</> <B photo="a">example.org</B>'
    expect(linkTexts(markdown, {before: [remarkMdx]})).toEqual(['example.com', 'example.org'])
  })

  test('a directive’s name is no tag', () => {
    const addresses = ['example.com/wiki/File:A.png', 'mailto:code@example.com']
    const markdown = `${addresses.join(' ')} :code[example.org]`
    expect(linkTexts(markdown, {before: [remarkDirective]})).toEqual([...addresses, 'example.org'])
  })

  test('math has a tag name, and may still be in an address', () => {
    const markdown = 'example.com/?$a=1 and example.org/?$b=2 example.net/?$a=1&$b'
    expect(linkTexts(markdown, {before: [remarkMath]})).toHaveLength(3)
  })

  test('a node that a plugin gave an href', () => {
    const plugin = () => (tree) => {
      tree.children[0].data = {hProperties: {href: '/'}}
    }
    expect(linkTexts('example.com', {before: [plugin]})).toEqual([])
  })
})

describe('ignore', () => {
  const markdown = '<Tree>a.com</Tree> <Tip>b.com</Tip>\n\n# c.com\n\n## d.com'

  test.each([
    [{name: 'Tree'}, 'b.com c.com d.com'],
    [['heading', {name: 'Tip'}], 'a.com'],
    [(node) => node.depth === 1, 'a.com b.com d.com'],
    [(_, index, parent) => parent?.type === 'root' && index === 2, 'a.com b.com c.com'],
    ['text', ''],
    [[], 'a.com b.com c.com d.com']
  ])('%s', (ignore, expected) => {
    expect(linkTexts(markdown, {before: [remarkMdx], options: {ignore}}).join(' ')).toBe(expected)
  })

  test.each(['redo', 'keep', undefined])(
    'GFM’s links stay if links are ignored, under %s',
    (gfmLiterals) => {
      const options = {ignore: ['link'], gfmLiterals, emails: 'hide'}
      const {tree} = run('https://example.com logo@2x.png ada@example.com', {
        before: [remarkGfm],
        options
      })
      expect(linksIn(tree)).toHaveLength(3)
    }
  )

  test('only redo takes GFM’s links out of what is ignored', () => {
    const options = {ignore: ['heading'], gfmLiterals: 'keep', emails: 'hide'}
    expect(linksIn(run('# ada@example.com', {before: [remarkGfm], options}).tree)).toHaveLength(1)
  })

  test('ignored formatting is no part of an address', () => {
    expect(toHtml('example.com/a*b*c', {options: {ignore: ['emphasis']}})).toContain('<em>b</em>')
  })
})

describe('comments', () => {
  test.each([
    ['a.com <!-- bare-links disable --> b.com <!--bare-links enable--> c.com', []],
    ['a.com\n\n<!-- bare-links disable -->\n\n> b.com\n\n<!-- bare-links enable -->\n\nc.com', []],
    ['a.com <!-- bare-links disable -->\n\nb.com\n\nx <!-- bare-links enable -->\n\nc.com', []],
    ['a.com <!-- bare-links disabled --> `<!-- bare-links disable -->` c.com', []],
    ['a.com {/* bare-links disable */} b.com {/* bare-links enable */} c.com', [remarkMdx]],
    [
      'a.com\n\n{/* bare-links disable */}\n\nb.com\n\n{/* bare-links enable */}\n\nc.com',
      [remarkMdx]
    ]
  ])('%j', (markdown, before) => {
    expect(linkTexts(markdown, {before})).toEqual(['a.com', 'c.com'])
  })

  test('disable ends with its page', () => {
    const processor = processorWith()
    processor.runSync(processor.parse('<!-- bare-links disable -->'))
    expect(linksIn(processor.runSync(processor.parse('a.com')))).toHaveLength(1)
  })
})

describe('components', () => {
  const names =
    `CodeBlock CodeInline InlineCode CodeSnippet CodeBlockCode EuiCode EuiCodeBlock ProseCode
    ProseCodeInline ProsePre SyntaxHighlighter ShikiHighlighter Prism Snippet TerminalBlock Code Pre prose-code-inline`.split(
      /\s+/
    )

  test.each(names)('<%s> shows code, in MDX and in raw HTML', (name) => {
    const page = `Run <${name}>ping example.com</${name}>\n\n<${name}>\n\nhttps://example.com\n\n</${name}>\n\nexample.org`
    for (const before of [[], [remarkMdx]])
      expect(linkTexts(page, {before})).toEqual(['example.org'])
  })

  test.each(['CodeGroup', 'CodeStep', 'Highlight'])('<%s> wraps prose', (name) => {
    expect(linkTexts(`<${name}>example.com</${name}>`, {before: [remarkMdx]})).toEqual([
      'example.com'
    ])
  })
})
