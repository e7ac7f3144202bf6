// Counts the characters that the scan reads, so that no clock is needed.
import {expect, test} from 'vitest'
import {explainLinks, findLinks} from '../../src/index.js'

/** How far a search moved: to its match, or to the end of the text if it is free to move on. */
function searched(pattern, text, from, result) {
  if (result) return result.index + result[0].length - from
  return pattern.sticky ? 0 : text.length - from
}

/** One for each call that reads text, and one for each character that it passes. */
function countWork(text, find = explainLinks) {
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
    find(text)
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
  ['', 'a.com/(((('],
  ['a.com/', 'a（1）/'],
  ['a.com/', '**a'],
  ['', 'a.com-\n'],
  ['a', '\u0301\u0323']
])('%j, then a run of %j, takes linear work', (start, unit) => {
  const work = (length) => countWork(`${start}${unit.repeat(length / unit.length)}.com`)
  expect(work(12_000) / work(1200)).toBeLessThan(13)
})

/** The work for each character that `unit` adds after `start`. */
function workPerCharacter(start, unit, find) {
  const work = (count) => countWork(start + unit.repeat(count), find)
  return (work(200) - work(100)) / (100 * unit.length)
}

test.each([
  ['text with no trigger', '', 'The tide turns. ', 3.5],
  ['text after an address', 'example.com ', 'the tide turns ', 4.5],
  ['a query', 'example.com/?', 'abcd', 10]
])('%s takes a short cut', (_, start, unit, limit) => {
  expect(workPerCharacter(start, unit, findLinks)).toBeLessThan(limit)
})

test('a host too long to be valid is not looked up by each of its parents', () => {
  const {has} = Set.prototype
  let characters = 0
  Set.prototype.has = function (word) {
    characters += word.length ?? 0
    return has.call(this, word)
  }
  try {
    findLinks(`${'ab.'.repeat(1000)}txt`, {allowHosts: ['corp']})
  } finally {
    Set.prototype.has = has
  }
  expect(characters).toBeLessThan(10_000)
})

test('the work for an address does not grow with the keys of verdicts', () => {
  function work(count) {
    const keys = Array.from(
      {length: count},
      (_, index) => `10.0.${index % 99}.1:${10_000 + index}/*`
    )
    const options = {verdicts: Object.fromEntries(keys.map((key) => [key, 'link']))}
    findLinks('', options)
    const {get} = Map.prototype
    let lookUps = 0
    Map.prototype.get = function (key) {
      lookUps++
      return get.call(this, key)
    }
    findLinks(`a.com/${'b/'.repeat(1000)}`, options)
    Map.prototype.get = get
    return [
      lookUps < 20,
      countWork('a.com/b and 10.0.1.1:10001/a', (text) => findLinks(text, options))
    ]
  }
  expect(work(10_000)).toEqual([true, work(20)[1]])
})
