import {describe, expect, test} from 'vitest'
import {explainLinks} from '../../src/index.js'
import {fixtureNames, readFixture, unmark} from '../helpers.js'

function mark(text, explanations) {
  return explanations.reduceRight((result, {start, end, linked}) => {
    const [open, close] = linked ? '⸠⸡' : '⸢⸣'
    return result.slice(0, start) + open + result.slice(start, end) + close + result.slice(end)
  }, text)
}

describe.each(fixtureNames)('%s.txt', (name) => {
  test.each(readFixture(name))('$marked', ({marked, reason}) => {
    const text = unmark(marked)
    const explanations = explainLinks(text)
    expect(mark(text, explanations)).toBe(marked)
    if (reason) expect(explanations.filter((item) => item.reason !== reason)).toEqual([])
  })
})
