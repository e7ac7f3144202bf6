// The places in a page that `--fix` leaves, and the similar ones where it writes.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {createFolder} from '../process.js'
import {config, jsonIn} from './run-command.js'

async function fix(page, options = {}, files = {}, name = 'a.md') {
  const folder = createFolder({[name]: page, ...files, ...config(options)})
  const {verdicts, errors} = await jsonIn(folder, '--fix')
  expect(errors).toEqual([])
  const text = readFileSync(join(folder, name), 'utf8')
  return {text, left: verdicts.flatMap(({obstacle}) => obstacle ?? [])}
}

describe.each(
  Object.entries({
    code: [
      '=== "Go"\n    ```go\n    get("github.com")\n\n    ```',
      '!!! tip\n    ~~~\n    github.com\n    ~~~',
      ':::{code-block} sh\na\n\ngithub.com\n\nb\n:::',
      '::::{tab-set}\n:::{tab-item}\n:::\n\ngithub.com\n\n::::',
      '::: {raw}\n\ngithub.com',
      '1) a\n\n    github.com',
      '1) a\r\n\r\n\tb\r\n\tgithub.com',
      '> a\n> - b\n>\n>     github.com',
      '- a\n\n    b\n    - c\n\n        github.com',
      '1. a\n\n   b\n\n    github.com',
      '- a\n  - b\n    - c\n\n      d\n\n        github.com',
      '- a\n\n> - b\n>\n>   c\n>\n>     github.com',
      '> - a\n\n1) b\n\n    github.com',
      '{:class="shell"}\n    github.com',
      '| a | b | c |\n|-|-|-|\n| `` ` github.com | `` |',
      'export const a = "github.com"',
      'a\n\nexport function A() {\n\n  a()\n\n  return "github.com"\n}',
      'export const a = [\n\n] + "github.com"',
      '\\(a github.com \\)',
      '\\[\na github.com\n\\]',
      '\\begin{align}\n\ngithub.com\n\n\\end{align}',
      '{% highlight a %}\n~~~\n{% endhighlight %}\n\n~~~\ngithub.com\n~~~'
    ],
    heading: ['# About github.com', 'About github.com\n---'],
    brackets: [
      '[github.com] update',
      '[see [a]\n`]` github.com][ref]',
      '[a](https:// github.com)',
      'a\n[b]: see github.com',
      '*[GH]: see github.com',
      '> a\n> [b]: see github.com',
      '- a\n  [b]:\n  see github.com',
      '[a](b github.com/c (1).pdf)',
      '[docs] github.com',
      '> [`docs`]\n> github.com',
      '![a](b){ data-src = github.com/a }',
      '[a `]` github.com]',
      '[a] (github.com)',
      '> [a]\n> ( github.com)',
      '[a](github.com',
      '{% a %}[b]: github.com',
      'See <github.com/a b.pdf>'
    ],
    template: [
      '{% diagram %}\n\ngithub.com\n\n{%- enddiagram %}',
      '{{< code-toggle a >}}\n\n{{< code-toggle />}} github.com {{< code-toggle />}}\n\n{{< /code-toggle >}}',
      '{{% a/b %}} github.com {{% /a/b %}}',
      '{% a %} {% a %} {% end_a %} github.com {% enda %}',
      '{% endpoint %} github.com {% endendpoint %}',
      '{% quote(a=1) %} github.com {% end %}',
      '{::comment}\ngithub.com\n{:/comment}',
      '{{#if a}} github.com {{/if}}',
      '{# a\n\ngithub.com\n\n#}',
      '{% a %} `{% enda %}` github.com {% enda %}',
      '{% a %}\n\ngithub.com\n\n    {% enda %}',
      '{% include a text="b\n\nSee github.com\n\nc" %}',
      '{% highlight a %}\ngithub.com\n~~~\n{% endhighlight %}'
    ],
    title: [
      '!!! note "On github.com"',
      'a\n\n- ???+ info "On github.com"',
      '1. === "On github.com"',
      '::: tab On github.com',
      ':::tip On github.com\na\n:::',
      '/// note | On github.com',
      '> [!NOTE] On github.com'
    ],
    metadata: [
      'Tags: notes, github.com',
      'Title: A\r\nRelated sites: a,\r\n  github.com',
      '{\n"url":\n\n"github.com/a"\n}',
      '\n+++\na = 1\n\nb = "github.com"\n+++',
      '\n---\na: github.com\n\n---',
      '---\na: b\n\nc: github.com\n...',
      ';;;\n"a": 1,\n\n"b": "github.com"\n\n;;;',
      'a: b\n# c\n\nd:\n  e\n- github.com\n---',
      '"a": 1,\r\n\r\n"b": "github.com"\r\n\r\n;;;'
    ],
    html: [
      '<details>\n\n> <div>\n\ngithub.com\n\n</DETAILS>',
      '<div>\n\ngithub.com</div>',
      '<div>\n\n`</div>` github.com\n\n</div>',
      '<p align="center">\n\ngithub.com',
      'a <u>github.com</u>',
      'a <name> github.com',
      'a <your_name>\ngithub.com',
      'a <b.c d> github.com',
      'a <Label>github.com</Label>'
    ],
    markup: [
      ...[':a:', '%', ';', '{', '@a', '=', '--8<--', '-8<-', '(a)=', '..', '#+a', '+-', '+='].map(
        (sign) => `See github.com\n${sign} b`
      ),
      '> 1. % github.com',
      '--8<--\na.md\n\ngithub.com\n\n--8<--',
      '-- | github.com',
      '::: tides.Reader\n    options:\n      source: github.com/a'
    ],
    syntax: [
      'a^github.com',
      'a]github.com',
      'github.com{: .a}',
      'github.com/a|b',
      '$5 at github.com or $6',
      'github.com/?$a=1&$b=2',
      'github.com/~a~/b',
      'Edit _config.yml as in github.com/Io_(moon)',
      '見**github.com** b'
    ],
    mdx: ["import A from 'a'\n\ngithub.com", '---\nmdx: {format: mdx}\n---\n\n1 <2 github.com']
  })
)('it leaves, as %s,', (obstacle, pages) => {
  test.each(pages)('%j', async (page) => {
    for (const ending of ['\n', '\r\n', '\r']) {
      const text = page.replace(/\r?\n/g, ending)
      expect(await fix(text)).toEqual({text, left: [obstacle]})
    }
  })
})

describe.each(
  Object.entries({
    'after metadata': [
      'Title: A\nSee github.com\n\nTags: github.com',
      '---\na: b\n...\n\ngithub.com',
      'a: b\n---\n\ngithub.com\n\n---',
      'Note: a\n\nSee github.com\n\n---',
      '- github.com\n\n---'
    ],
    'in prose that has a sign': [
      'Tides\n: See github.com',
      'See github.com\n{: .note}',
      '{{ a }} github.com\n{% b %}',
      ':::tip\ngithub.com\n:::',
      '::: tip\n  See github.com\n:::',
      'a | b\n:-- | --\nc | github.com',
      'See 5% of github.com -- a: {b} @c',
      '- @ada\n- github.com',
      '% a\n\ngithub.com',
      '--8<-- "a.md"\n\ngithub.com\n\n--8<--\nb.md\n--8<--\n\ngithub.com',
      ':::{note}\na\n:::\n\ngithub.com'
    ],
    'in lists that every engine sees': [
      'a\n\n1. b\n\n    github.com',
      '# a\n1. b\n\n    github.com',
      '- a\n    - b\n\n        github.com',
      'a\n> - b\n>\n>     github.com',
      '1) github.com\n\n   github.com',
      '1) a\n\n    b\n\n2) github.com',
      '- a\n\n    b\n\n    - c\n\n        github.com',
      '* a\n\n\tgithub.com',
      '> - a\nb\n>\n>     github.com',
      'a\n        github.com'
    ],
    'outside raw HTML': [
      '<div>\n</div>\n\ngithub.com <b>github.com</b>\n\n<hr>',
      '<div>\na\n\nb</div> github.com',
      '<img src="a">\n\n<a name="b">\n\n<x-a />\n\na<br>\ngithub.com',
      'a <name> b\n\ngithub.com',
      'a <b_c> d\n\ngithub.com \\<e_f> github.com <B>github.com</B>',
      '<script>"<div>"</script>\n\n<!-- <div> -->\n\ngithub.com'
    ],
    'near brackets and tags': [
      '[ a\n\ngithub.com ] [1]',
      '[a]\n\ngithub.com',
      '[a]:\n\ngithub.com',
      '- [ ] github.com\n- [x] github.com',
      '[a][b] github.com [^1] github.com [a](b) github.com',
      '> [!NOTE]\n> github.com',
      '{% a %} github.com {% b %} {% endb %} github.com',
      '{{< a />}} {{< b />}} github.com {{< c />}} {{< d />}} github.com {{< e />}}',
      '# a {#b}\n\ngithub.com #}',
      '[a](b) (github.com) \\<github.com and 1 < github.com',
      '\\( a\n\ngithub.com \\)',
      'We\nexport github.com\n\nexport const a = 1\n\ngithub.com'
    ],
    'after syntax that is only quoted': [
      '`[` github.com `]`',
      '`{% a %}` github.com `{% enda %}`',
      '`{{` github.com `}}`',
      '`{::comment}` github.com `{:/}`',
      '`](` github.com `)`',
      '`<div>` github.com',
      '`a\n--b` github.com',
      '```\n{% a %}\n:::{b}\n```\n\ngithub.com\n\n~~~\n{% enda %}\n~~~',
      '~~~\n:::{b}\n~~~\n\ngithub.com'
    ]
  })
)('it writes %s,', (_, pages) => {
  test.each(pages)('%j', async (page) => {
    const text = page.replaceAll('github.com', '[github.com](https://github.com)')
    // Without GFM, a table is a paragraph and a task's box is text.
    for (const gfm of [true, false])
      expect(await fix(page, {review: {gfm}})).toEqual({text, left: []})
  })
})

const [jekyll, mkdocs, hugo, mdbook] = ['_config.yml', 'mkdocs.yml', 'hugo.toml', 'book.toml'].map(
  (name) => ({[name]: ''})
)
const isWritten = async (...args) => (await fix(...args)).text !== args[0]

test.each([
  ['<CopyButton>github.com</CopyButton>', false],
  ['Run <Copy.button>*github.com*</Copy.button> now', false],
  ['Run <ui.copy>github.com</ui.copy> now', false],
  ['<Note>\ngithub.com\n</Note>', true],
  ['Run <b>github.com</b> now', true],
  ['Run :Note[a] <Br /> github.com', true]
])('in MDX, %j gets a link: %s', async (page, expected) => {
  expect(await isWritten(page, {}, {}, 'a.mdx')).toBe(expected)
})

test.each([
  [mkdocs, false],
  [hugo, true],
  [mdbook, true],
  [{'astro.config.js': ''}, true]
])('with %j, CommonMark’s own indentation is prose: %s', async (files, expected) => {
  expect(await isWritten('1. a\n\n   b\n\n    github.com', {}, files)).toBe(expected)
})

test.each([
  [jekyll, '```ruby', true],
  [jekyll, '```ruby Gemfile', false],
  [mkdocs, '``` c++ title="a b" hl_lines=\'1\' linenums="1"', true],
  [mkdocs, '``` { .py }', true],
  [mkdocs, '```py exec="on"', false],
  [hugo, '```ruby Gemfile', true]
])('with %j, the prose after %s gets a link: %s', async (files, opener, expected) => {
  expect(
    await isWritten(`${opener}\na\n\`\`\`\n\ngithub.com\n\n\`\`\`\nb\n\`\`\``, {}, files)
  ).toBe(expected)
})

test.each([
  ['```a b\n```\n\ngithub.com', true],
  ['- ```a b\n  ```\n\ngithub.com\n\n- c\n\n  ```\n  ```', true],
  ['```a b\n```\n\n- ```\n  ```\n\ngithub.com\n\n```\n```', false]
])('a stray fence closes only at its own indent, so %j gets a link: %s', async (page, expected) => {
  expect(await isWritten(page, {}, mkdocs)).toBe(expected)
})

test.each([
  [jekyll, true],
  [{'_config.yml': 'markdown: CommonMark'}, false],
  [hugo, true],
  [{'hugo.toml': 'definitionList = false'}, false],
  [mkdocs, false],
  [{'mkdocs.yml': 'markdown_extensions: [def_list]'}, true],
  [{'mkdocs.yml': 'markdown_extensions:\n  - extra'}, true],
  [{'mkdocs.yml': 'markdown_extensions: [pymdownx.extra]'}, true],
  [{'mkdocs.yml': 'extra: {}\nextra_css:\n  - extra.css'}, false],
  [{'zensical.toml': ''}, true],
  [{'zensical.toml': '[project.markdown_extensions.abbr]'}, false],
  [{'pelicanconf.py': ''}, true],
  [{'pelicanconf.py': 'MARKDOWN = {}'}, false],
  [{'pelicanconf.py': 'MARKDOWN = {"markdown.extensions.extra": {}}'}, true],
  [{'conf.py': 'myst_enable_extensions = ["deflist"]'}, true],
  [{'_toc.yml': '', '_config.yml': 'myst_enable_extensions: [deflist]'}, true],
  [mdbook, false]
])('with %j, a definition’s second paragraph is prose: %s', async (files, expected) => {
  expect(await isWritten('Tide\n:   A wave.\n\n    See github.com.', {}, files)).toBe(expected)
})

test.each(['[github.com]\n: a', '% github.com\n: a'])(
  'a term has the obstacles of a paragraph: %j',
  async (page) => {
    expect(await isWritten(page, {}, jekyll)).toBe(false)
  }
)

test.each([
  [{}, 'github.com/a--b---c...d..e', 'github.com/a-\\-b-\\-\\-c.\\.\\.d..e'],
  [{}, "github.com/it's", "github.com/it's"],
  [mkdocs, "github.com/it's", "github.com/it's"],
  [jekyll, 'github.com/it\'s?q="a"', 'github.com/it\\\'s?q=\\"a\\"']
])('with %j, smart punctuation cannot change the text of %s', async (files, page, text) => {
  expect((await fix(page, {}, files)).text.split('](')[0]).toBe(`[${text}`)
})

test('a page with lone CRs is generated too', async () => {
  expect((await fix('---\rgenerated: true\r---\r\rgithub.com')).left).toEqual(['generated'])
})
