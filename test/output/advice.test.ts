// Follows the advice in each message, and checks that it has the promised effect.
import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {isLinkReason, reasons} from '../../src/core/reasons.js'
import {fixtureNames, linksIn, readFixture, run, unmark} from '../helpers.js'

const pages = [
  ...fixtureNames.flatMap(readFixture).map(({marked}) => unmark(marked)),
  'tyreshop.com, tyreshop.com, tyreshop\\.com, desk@tyreshop\\.com and desk@tyreshop.com',
  '**my**example.com and {{ site.info }}',
  'tides.info, as in `tides.info`',
  `example.com/${'a'.repeat(9000)}`
]

const optionSets = [
  {},
  {confirmedOnly: true},
  {confirmedOnly: true, format: () => false},
  {once: true},
  {format: () => false},
  {emails: 'hide'},
  {emails: false, schemeless: false},
  {schemes: ['ftp']},
  {denyHosts: ['example.com'], verdicts: {'tyreshop.com': 'text'}}
]

function messagesOf(markdown, options, before = []) {
  return run(markdown, {before, options: {...options, report: true}}).file.messages
}

/** Returns each page and options that result from doing as the message says. */
function follow({reason, actual, place: {start, end}}, markdown, options) {
  const typed = markdown.slice(start.offset, end.offset)
  const replace = (text) => markdown.slice(0, start.offset) + text + markdown.slice(end.offset)
  // A `!` or `\` before an explicit link would change its meaning, so an author would drop it.
  const scheme = /put `([^`]+)` before it/.exec(reason)?.[1]
  return [
    scheme && [replace(scheme + typed), options],
    reason.includes('remove the escape') && [replace(actual), options],
    reason.includes('write it as [text](url)') && [
      replace('[text](/url)').replace(/[!\\](?=\[text)/, ' '),
      options
    ],
    reason.includes('list it as "link"') && [markdown, {...options, verdicts: {[actual]: 'link'}}]
  ].filter(Boolean)
}

describe.each(optionSets)('under %o', (options) => {
  test('the advice to force or confirm a link gives a link there', () => {
    const failures = pages.flatMap((markdown) =>
      messagesOf(markdown, options).flatMap((message) =>
        follow(message, markdown, options)
          .filter(([edited, newOptions]) => {
            const {offset} = message.place.start
            const links = linksIn(run(edited, {options: newOptions}).tree)
            return !links.some(
              ({position}) => position?.start.offset <= offset && offset < position.end.offset
            )
          })
          .map(([edited]) => `${edited} <- ${message.reason}`)
      )
    )
    expect(failures).toEqual([])
  })
})

test('those pages and options give every reason to stay text', () => {
  const seen = optionSets.flatMap((options) => pages.flatMap((page) => messagesOf(page, options)))
  const ids = new Set(seen.map(({ruleId}) => ruleId))
  expect(Object.keys(reasons).filter((id) => !isLinkReason(id) && !ids.has(id))).toEqual([])
})

test.each([
  'left-pad@1.3.0',
  'logo@2x.png',
  'git@github.com:a/b.git',
  'src/tides.io',
  'socket.io-client',
  'desk [at] example.com',
  '{{ site.info }}',
  'javascript://example.com',
  'https://YOUR_DOMAIN/hook',
  'ada..king@example.com'
])('%s gets no advice, since a link would be useless', (markdown) => {
  for (const before of [[], [remarkGfm]]) {
    const [{reason}] = messagesOf(markdown, {gfmLiterals: 'redo'}, before)
    expect(reason).toMatch(/^Left /)
    expect(reason).not.toContain('To force')
  }
})

test.each([
  ['install.sh', {}, 'put `https://` before it'],
  ['tides\\.com', {}, 'remove the escape'],
  [
    'tides.com',
    {confirmedOnly: true},
    'put `https://` before it, or list it as "link" in `verdicts`'
  ],
  ['install.sh', {schemes: ['ftp']}, 'write it as [text](url)'],
  ['**my**example.com', {}, 'write it as [text](url)']
])('the advice for %s under %o is to %s', (markdown, options, advice) => {
  expect(messagesOf(markdown, options)[0].reason.split('To force a link, ')[1]).toBe(advice)
})

test('beside a bare URL of the same site, the message says that it does not count', () => {
  const messages = messagesOf('Our site is https://tides.sh. See tides.sh now.', {
    confirmedOnly: true
  })
  expect(messages[1].reason).toContain('(a bare URL does not count)')
})
