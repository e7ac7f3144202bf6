// The places in a page that `--fix` leaves, and the similar ones where it writes.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {createFolder} from '../process.js'
import {config, jsonIn} from './run-command.js'

async function fix(page, options = {}) {
  const folder = createFolder({'a.md': page, ...config(options)})
  const {verdicts, errors} = await jsonIn(folder, '--fix')
  expect(errors).toEqual([])
  const text = readFileSync(join(folder, 'a.md'), 'utf8')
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
      '- a\n\n    b\n    - c\n\n        github.com'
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
      '[a `]` github.com]'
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
      '{% include a text="b\n\nSee github.com\n\nc" %}'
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
      'a <name> github.com'
    ],
    markup: [
      ...[':a:', '%', ';', '{', '@a', '=', '--8<--', '..', '#+a', '+-', '+='].map(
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
      'http://[::1]/a',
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
    expect(await fix(page)).toEqual({text: page, left: [obstacle]})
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
      '1) a\n\n    b\n\n2) github.com'
    ],
    'outside raw HTML': [
      '<div>\n</div>\n\ngithub.com <b>github.com</b>\n\n<hr>',
      '<div>\na\n\nb</div> github.com',
      '<img src="a">\n\n<a name="b">\n\n<x-a />\n\na<br>\ngithub.com',
      'a <name> b\n\ngithub.com',
      '<script>"<div>"</script>\n\n<!-- <div> -->\n\ngithub.com'
    ],
    'near brackets and tags': [
      '[ a\n\ngithub.com ] [1]',
      '[a]\n\ngithub.com',
      '[a]:\n\ngithub.com',
      '- [ ] github.com\n- [x] github.com',
      '[a][b] github.com [^1] github.com [a]: github.com [a](b) github.com',
      '> [!NOTE]\n> github.com',
      '{% a %} github.com {% b %} {% endb %} github.com',
      '{{< a />}} {{< b />}} github.com {{< c />}} {{< d />}} github.com {{< e />}}',
      '# a {#b}\n\ngithub.com #}'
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
