// Builds a small site before and after `--fix`, with generators that cannot run the plugin.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import MarkdownIt from 'markdown-it'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {descendants, textOf} from '../helpers.js'
import {createFolder, projectRoot} from '../process.js'
import {exec} from './workspace.js'

const prose = String.raw`
# About github.com

See github.com, **docs.rs** and [a link](/a). Wow!github.com is not tyreshop.com or README.md.

- en.wikipedia.org/wiki/Tide_(ocean), and github.com/a(b
- docs.rs/a/\_\_init\_\_.py and github.com/a_b/c
- github.com/search?q=a*b&copy=1
- github.com/search?$top=1
- github.com/search?a=&amp;copy;b
- github.com/a{b
- docs.rs/a--b---c...d

> "github.com" -- [github.com] update, and [see github.com][ref].

| Site | Note |
| ---- | ---- |
| github.com/a\|b | docs.rs |

<div>

Inside an element, github.com.

</div>

<div>
First.

Before a closing tag, github.com.</div>

In <u>github.com</u>, <mark>github.com</mark> and <em>github.com</em>.

Read [ref] github.com/a, or [the file](https://github.com/my file (1).pdf).

> Read [the guide].
> [the guide]: https://github.com/guide

1) Install:

    go get github.com/a

Steps:
1. Install:

    go get github.com/a

Then:

1. Install.

    See github.com/b.

Tides
: See github.com/c.

    And docs.rs/definition.

1. Clone it.

   Run this:

    git clone github.com/a

| A | B |
|---|---|
| ${'`'}curl github.com/a | sh${'`'} |

Keep ada.king@tidekit\.org, www\.tidekit.org and https://tidekit\.org as text.

Ask desk@github.com, or see www.github.com and https://github.com/a.

[ref]: https://github.com
`

const dottedFrontMatter = '---\ntitle: A\n\nrepo: github.com/a\n\ndraft: false\n...\n\n'
const footnote = 'Tides turn.[^1]\n\n[^1]: https://github.com/note\n'
const unclosed = '\n<p align="center">\n\ngithub.com\n'

const mkdocs = {
  page: 'docs/index.md',
  mustLink: ['docs.rs/definition', 'docs.rs/admonition', 'docs.rs/tab', 'https://github.com/note'],
  text: `${dottedFrontMatter}${prose}
!!! note "On github.com"
    See docs.rs/admonition.

    === "On github.com"

        See docs.rs/tab.

        ~~~
        cd a

        go get github.com/a
        ~~~

            go get github.com/a

${footnote}
--8<-- "github.com/a.txt"

--8<--
github.com/a.txt
--8<--

An ![image](a.png){ data-src=https://github.com/a.png } here.
${unclosed}`,
  files: {
    'mkdocs.yml': `site_name: A
theme: {name: null, custom_dir: theme}
markdown_extensions: [admonition, attr_list, def_list, footnotes, tables,
  pymdownx.snippets, pymdownx.superfences, pymdownx.tabbed]`,
    'theme/main.html': '{{ page.meta.repo }} {{ page.content }}',
    'github.com/a.txt': 'Included text.'
  },
  build: (folder) => exec(folder, ['mkdocs', 'build', '--site-dir', 'out'])
}

const generators = {
  hugo: {
    hasAutolinks: true,
    page: 'content/_index.md',
    text: `{"title": "On github.com"}\n${prose}\n{{< raw >}}\n\ngithub.com\n\n{{< /raw >}}\n${unclosed}`,
    files: {
      'hugo.toml': 'disableKinds = ["taxonomy", "term"]\nmarkup.goldmark.renderer.unsafe = true',
      'layouts/index.html': '{{ .Title }} {{ .Content }}',
      'layouts/shortcodes/raw.html': '<pre>{{ .Inner }}</pre>'
    },
    build: (folder) => exec(folder, ['hugo', '--destination', 'out'])
  },
  jekyll: {
    page: 'index.md',
    text: `${dottedFrontMatter}{{ page.repo }}\n${prose}\n${footnote}\n{% highlight text %}\n\ngithub.com\n\n{% endhighlight %}\n${unclosed}`,
    mustLink: ['docs.rs/definition', 'https://github.com/note'],
    files: {'_config.yml': 'title: A'},
    build: (folder) => exec(folder, ['jekyll', 'build', '--destination', 'out'])
  },
  mkdocs,
  'mkdocs, with metadata that has no fences': {
    ...mkdocs,
    mustLink: [],
    text: `Repo: github.com\n${prose}`
  },
  'markdown-it': {
    page: 'index.md',
    text: prose,
    // No file shows that a site uses markdown-it.
    files: {'bare-links.json': '{"review": {"gfm": false}}'},
    build(folder) {
      const markdown = readFileSync(join(folder, 'index.md'), 'utf8')
      mkdirSync(join(folder, 'out'), {recursive: true})
      writeFileSync(join(folder, 'out/index.html'), new MarkdownIt({html: true}).render(markdown))
    }
  }
}

const html = unified().use(rehypeParse, {fragment: true}).use(rehypeStringify)
const anchorsIn = (tree) => descendants(tree).filter(({tagName}) => tagName === 'a')
const describeAnchor = (anchor) => `${textOf(anchor)} ${decodeURI(anchor.properties.href)}`

function withoutAnchors(node) {
  if (!node.children) return node
  const children = node.children.flatMap(withoutAnchors)
  return node.tagName === 'a' ? children : {...node, children}
}

test.each(Object.entries(generators))(
  'the HTML of %s differs by the new links alone',
  async (_, {hasAutolinks = false, mustLink = [], page, text, files, build}) => {
    const folder = createFolder({[page]: text, ...files})
    async function render() {
      await build(folder)
      return html.parse(readFileSync(join(folder, 'out/index.html'), 'utf8'))
    }

    const before = await render()
    const command = ['node', join(projectRoot, 'dist/cli.js'), '--fix', '--json']
    const written = JSON.parse(await exec(folder, command)).verdicts.filter((item) => item.written)
    const after = await render()

    expect(written.length).toBeGreaterThan(12)
    expect(anchorsIn(after).map(textOf)).toEqual(expect.arrayContaining(mustLink))
    // Smart punctuation changed this address while it was text.
    const typed = html.stringify(withoutAnchors(before)).replace('a–b—c…d', 'a--b---c...d')
    expect(html.stringify(withoutAnchors(after))).toBe(typed)
    const newLinks = written.map(({newLink}) => `${newLink.text} ${newLink.url}`)
    expect(anchorsIn(after).map(describeAnchor).sort()).toEqual(
      [...anchorsIn(before).map(describeAnchor), ...newLinks].sort()
    )
    // The escape that the command suggests must neither show nor link.
    expect(html.stringify(after)).toContain(
      'Keep ada.king@tidekit.org, www.tidekit.org and https://tidekit.org as text.'
    )
    // The manual says which generators link `www.` hosts by themselves.
    expect(anchorsIn(before).map(textOf).includes('www.github.com')).toBe(hasAutolinks)
  }
)

test('after --fix, Hugo gives each URL its own target, wherever it stands', async () => {
  const urls = [
    'https://nodejs.org/api/',
    'https://de.wikipedia.org/wiki/Müritz',
    'https://Nodejs.org',
    'https://nodejs.org/a*b'
  ]
  const places = [
    'See @ now.',
    'Notes (@).',
    '(@)',
    '**@**,',
    '"@"',
    'Then @; more',
    '地址：@',
    'a\t@'
  ]
  const text = urls.flatMap((url) => places.map((place) => place.replace('@', url))).join('\n\n')
  const {page, files, build} = generators.hugo
  const folder = createFolder({[page]: text, ...files})
  await exec(folder, ['node', join(projectRoot, 'dist/cli.js'), '--fix'])
  await build(folder)
  const anchors = anchorsIn(html.parse(readFileSync(join(folder, 'out/index.html'), 'utf8')))
  expect(anchors.map(describeAnchor)).toEqual(
    urls.flatMap((url) => places.map(() => `${url} ${url}`))
  )
})
