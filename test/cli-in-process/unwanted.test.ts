// The addresses that `--fix` leaves wherever they stand, and the similar ones that it writes.
import {describe, expect, test} from 'vitest'
import {command, config, json} from './run-command.js'

const site = (page, options = {}) => ({'mkdocs.yml': '', 'a.md': page, ...config(options)})

async function outcomes(page, options) {
  const {verdicts} = await json(site(page, options), '--fix')
  return verdicts.map(({written, obstacle}) => obstacle ?? (written ? 'written' : 'text')).join(' ')
}

describe.each(
  Object.entries({
    placeholder: [
      'https://yourdomain.com/admin',
      'mailto:ada@yourdomain.com',
      'http://localhost:4000',
      'http://app:4000',
      'http://192.168.1.20/setup',
      'http://[::1]/a',
      'http://printer.local',
      'https://chat.example.org',
      'https://github.com/orgs/{org}',
      'https://tidekit.org/?id=$ID_A',
      'https://tidekit.org/YOUR_ID/keys',
      'https://tidekit.org/a/.../b',
      'https://tidekit.org/…',
      'github.com/a... b'
    ],
    package: [
      'Bump socket.io from 4.7.5 to 4.8.0',
      '**github.com/a/b** to `v0.23`',
      'github.com/a/b to version 1.2',
      'github.com/a/b v1.2',
      'github.com/a/b 1.2.3',
      'golang.org/x/a/v2',
      'golang.org/yaml.v3',
      'www.github.com/a/b/internal/c'
    ],
    written: [
      'https://app.netlify.com/a',
      'https://bücher.de:8080/blog/your-first-table?$top=1',
      'https://tidekit.org… and',
      'https://github.com/a/b/v2 from 1.2',
      'github.com/a from 2019',
      'github.com 2.5 times',
      'github.com/a/b/?tab=c/d',
      'github.com/a/b/tree/v2',
      'github.com/orgs/a/projects/3',
      'golang.org/v2/a',
      'ada@python.org to 1.2 [a](//python.org)',
      'yourdomain.com, as in [this](https://yourdomain.com)'
    ]
  })
)('%s:', (expected, pages) => {
  test.each(pages)('%s', async (page) => expect(await outcomes(page)).toBe(expected))
})

test('a placeholder that is left confirms nothing', async () => {
  expect(await outcomes('https://yourdomain.com/a. Replace yourdomain.com.')).toBe(
    'placeholder text'
  )
})

test.each([
  ['https://www.yourdomain.com/a', {allowHosts: ['yourdomain.com']}, 'written'],
  ['https://yourdomain.com/a', {verdicts: {'yourdomain.com': 'link'}}, 'written'],
  ['https://yourdomain.com/a', {verdicts: {'yourdomain.com': 'text'}}, 'placeholder'],
  ['http://localhost:4000', {verdicts: {'localhost:4000': 'link'}}, 'written'],
  ['github.com/a/b/c', {verdicts: {'github.com/a/*': 'link'}}, 'written'],
  ['github.com/a/b/c', {allowHosts: ['github.com']}, 'written'],
  [
    'https://api.tidekit.org/a',
    {denyHosts: ['tidekit.org'], allowHosts: ['tidekit.org']},
    'denied'
  ],
  [
    'https://tidekit.org/a',
    {denyHosts: ['tidekit.org'], verdicts: {'tidekit.org/a': 'link'}},
    'written'
  ],
  ['tel:+1-555-0100', {schemes: ['tel']}, 'written']
])('%s with %j is %s', async (page, options, expected) => {
  expect(await outcomes(page, options)).toBe(expected)
})

test('a package needs no answer, so --accept does not approve it', async () => {
  const {status, stdout} = await command(
    site('Bump tidekit.org/a from 1.2 to 1.3'),
    '--accept',
    '--fix',
    '--strict'
  )
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^Added no verdict.*Wrote 0 links/s)])
})

test.each([
  ['[a](http://www.tyreshop.com:8000/x) tyreshop.com:8000/x', 'http://tyreshop.com:8000/x'],
  ['[a](https://tyreshop.com:8080/x) Tyreshop.com:8080/x', 'https://Tyreshop.com:8080/x'],
  ['[a](http://tyreshop.com:8000/x) https://tyreshop.com:8000/x', 'https://tyreshop.com:8000/x'],
  ['[a](http://tyreshop.com/x) tyreshop.com/x', 'https://tyreshop.com/x']
])('a port has the scheme of its link: %s gets %s', async (page, url) => {
  expect((await json(site(page), '--fix')).verdicts).toMatchObject([
    {written: true, newLink: {url}}
  ])
  expect((await command(site(page), '--diff')).stdout).toContain(`](${url})\n`)
})
