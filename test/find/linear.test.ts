// Counts the characters that the scan reads, so that no clock is needed.
import {expect, test} from 'vitest'
import {explainLinks} from '../../src/index.js'

/** How far a search moved: to its match, or to the end of the text if it is free to move on. */
function searched(pattern, text, from, result) {
  if (result) return result.index + result[0].length - from
  return pattern.sticky ? 0 : text.length - from
}

/** One for each call that reads text, and one for each character that it passes. */
function countWork(text) {
  const {exec} = RegExp.prototype
  const {charAt, normalize, indexOf} = String.prototype
  let work = 0
  const replacements = [
    [
      RegExp.prototype,
      'exec',
      function (input) {
        const from = this.sticky || this.global ? this.lastIndex : 0
        const result = exec.call(this, input)
        work += 1 + searched(this, input, from, result)
        return result
      }
    ],
    [
      String.prototype,
      'charAt',
      function (index) {
        work++
        return charAt.call(this, index)
      }
    ],
    [
      String.prototype,
      'indexOf',
      function (search, from = 0) {
        const index = indexOf.call(this, search, from)
        work += 1 + (index === -1 ? this.length : index) - from
        return index
      }
    ],
    // It sorts each run of combining marks by insertion.
    [
      String.prototype,
      'normalize',
      function () {
        work += this.length ** 2
        return normalize.call(this)
      }
    ]
  ]
  const originals = replacements.map(([owner, name]) => owner[name])
  for (const [owner, name, counting] of replacements) owner[name] = counting
  try {
    explainLinks(text)
  } finally {
    for (const [index, [owner, name]] of replacements.entries()) owner[name] = originals[index]
  }
  return work
}

test.each([
  ['', 'ab.'],
  ['', 'a.io+'],
  ['', 'a@'],
  ['', 'http://'],
  ['', 'a.com/('],
  ['', 'a.com/(b c) '],
  ['', 'a.com/"'],
  ['', '请访问example.com了解'],
  ['', '请访问.中国'],
  ['a.com/', '('],
  ['a.com ', '{{'],
  ['a.com ', '[['],
  ['http://', '潮'],
  ['a', '\u0301\u0323']
])('%j, then a run of %j, takes linear work', (start, unit) => {
  const work = (length) => countWork(`${start}${unit.repeat(length / unit.length)}.com`)
  expect(work(12_000) / work(1200)).toBeLessThan(13)
})
