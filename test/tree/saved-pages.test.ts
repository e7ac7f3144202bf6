import {describe, expect, test} from 'vitest'
import {savedPages} from '../fixtures/saved-pages.js'
import {linksIn, run, sliceOf, textOf} from '../helpers.js'

const options = {report: true}
const verdicts = (file) => file.messages.map(({ruleId, line}) => `${line} ${ruleId}`)

describe.each(Object.entries(savedPages))('%s', (_, page) => {
  test.each([
    ['a string', page],
    ['bytes', Buffer.from(page)]
  ])('as %s, gives the links and reasons of the clean page', (_, input) => {
    const {tree, file} = run(input, {options})
    const links = linksIn(tree)
    expect(links.map((link) => textOf(link).normalize())).toEqual([
      'example.com/a',
      'bücher.de',
      'zoë@bücher.de',
      'tides.sh',
      'tides.app',
      'example.org/__a__.py',
      'tides.link'
    ])
    expect(links.map((link) => sliceOf(page.replace('\ufeff', ''), link))).toEqual(
      links.map(textOf)
    )
    expect(verdicts(file)).toEqual(verdicts(run(savedPages.clean, {options}).file))
  })
})
