import {expect, test, vi} from 'vitest'
import {judgePage} from '../../src/command/judge-page.js'
import {command} from './run-command.js'

vi.mock('../../src/command/judge-page.js', {spy: true})

test.each([
  ['logo@2x.png', {}, 2],
  ['logo@2x.png', {gfmLiterals: 'redo'}, 1],
  ['www.a.com b.com', {}, 1]
])('%s with %j is judged %i times', async (page, options, times) => {
  judgePage.mockClear()
  await command({'a.md': page, 'bare-links.json': JSON.stringify(options)})
  expect(judgePage).toHaveBeenCalledTimes(times)
})
