import fc from 'fast-check'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkSmartypants from 'remark-smartypants'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {linksIn, newLinksIn, run, textOf, toHtml} from '../helpers.js'
import {check, oneOf} from './check.js'

const word = (list) => oneOf(list.split(' ').map((item) => (item === '∅' ? '' : item)))
const joined = (...parts) => fc.tuple(...parts).map((values) => values.join(''))

const host = joined(
  word('∅ www. docs. a-b.'),
  word('example bücher col·legi exam\u00adple ex\u0430mple a1'),
  word('. . . [.]'),
  word('com org de co.uk dev')
)
const path = word(
  `∅ / /a :8080/a /__init__.py /a*b*c /~a/b~c /a_(b) /?$a=1&$b=2 /a--b /it's /File:A.png
/?q='a' /wiki/C言語/a /?to=https://example.net/a /<id>/a /a\\b /#a`.replace('\n', ' ')
)
// Without a scheme, `example[.]com` is no candidate, so a URL in its query stands alone.
const url = joined(word('∅ ∅ https:// ftp://'), host, path).filter((text) => !/\[.*to=/.test(text))
const name = word("ada ada.king a_b a+b o'neil o’neil a=b a%41b r&d zoë j•••n a--1")
const mailbox = joined(name, fc.constant('@'), host)

const frames =
  `%|See %.|(%)|"%",|'%'|“%”|«%»|**%**|*a % b*|~~%~~|# %|> - %|a: %!|请看：%，好|[url]%[/url]|% → b|👉 % 🎉
a "www.example.net" %|a\\*b % c`.split(/[|\n]/)
const put = ([frame, address]) => ({address, markdown: frame.replace('%', () => address)})
const neighbours = [remarkGfm, remarkMath, remarkDirective, remarkSmartypants]

describe.each([
  ['alone', []],
  ['with neighbours', neighbours]
])('%s', (_, before) => {
  test('a link is the whole address, or there is none', () => {
    check(fc.tuple(oneOf(frames), fc.oneof(url, mailbox)).map(put), ({address, markdown}) => {
      const {tree} = run(markdown, {before, options: {gfmLiterals: 'redo'}})
      const links = linksIn(tree).map(textOf)
      expect([[], [address]]).toContainEqual(links.filter((text) => text !== 'www.example.net'))
    })
  })

  const hidingFrames =
    `Tel/%|**Email**%|%:\`a\`|{{ % }}|[[%]]|a="%"|x <button>%</button>|<div>%</div>|![%](a.png)
<img alt="%">|:::note[%]|:card[%]{to="/"}|mailto:%|https://example.net/?to=%|ssh %`.split(/[|\n]/)
  const plainHost = word('example.com mail.example.co.uk bücher.de example.io')
  const anyMailbox = joined(fc.oneof(name, word('a\\_b a*b*c')), fc.constant('@'), plainHost)

  test('under hide, no mailbox reaches the HTML', () => {
    check(fc.tuple(oneOf([...frames, ...hidingFrames]), anyMailbox).map(put), ({markdown}) => {
      expect(toHtml(markdown, {before, options: {emails: 'hide'}})).not.toMatch(/@|%40/)
    })
  })
})

describe('among stray markers', () => {
  const segment = word(
    `a Io_(moon) St._Ives Ives,_Cornwall a_b _a __init__.py a#b.__hash__c ~a a~b * a*b ** a.*b
Ио_(спутник) a__b ?q=a_(b) ?q=(a=b)`.replace('\n', ' ')
  )
  const link = joined(
    word('https:// www.'),
    fc.constant('example.org/'),
    fc.array(segment, {minLength: 1, maxLength: 3}).map((parts) => parts.join('/'))
  )
  const stray = word('a _config.yml __a *.js **a ~/a ~~a a_ a* a** a__ a~ _ * (_a "*a')
  const words = fc.array(stray, {maxLength: 3}).map((parts) => parts.join(' '))
  const page = fc.tuple(words, link, word('∅ . ,'), words, link, words)

  test.each([
    ['without GFM', []],
    ['with GFM', [remarkGfm]]
  ])('%s, a URL that GFM links whole is whole', (_, before) => {
    const gfm = unified().use(remarkParse).use(remarkGfm)
    check(page, ([start, first, mark, middle, second, end]) => {
      const markdown = `See ${start} ${first}${mark} ${middle} ${second} ${end}`
      const theirs = linksIn(gfm.parse(markdown)).map(textOf)
      const ours = linksIn(run(markdown, {before, options: {gfmLiterals: 'redo'}}).tree).map(textOf)
      for (const whole of [first, second].filter((text) => theirs.includes(text))) {
        expect(ours).toContain(whole)
      }
    })
  })
})

test('decomposed text gives the links of composed text', () => {
  const piece = word(
    `bücher.de example.com/é https://example.com/docs zoë@example.com étudiant.es příklad.cz tides.pl
에서 확인 です が é ś ∅ . / ** <b> \`a\` [x](https://bücher.md) bücher.md`.replace('\n', ' ')
  )
  const text = fc
    .array(fc.tuple(piece, oneOf(['', ' '])), {maxLength: 6})
    .map((parts) => parts.flat().join(''))
  const links = (markdown) =>
    newLinksIn(run(markdown).tree).map(({url}) => decodeURI(url).normalize())
  check(text, (markdown) => {
    expect(links(markdown.normalize('NFD'))).toEqual(links(markdown))
  })
})
