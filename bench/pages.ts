// Supplies the Markdown pages for the benchmarks, either read from a folder or generated.

import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

export function readPages(folder: string): string[] {
  const names = readdirSync(folder, {recursive: true, encoding: 'utf8'}).filter((name) =>
    /\.(md|markdown)$/.test(name)
  )
  if (names.length === 0) throw new Error(`no Markdown files in ${folder}`)
  return names.sort().map((name) => readFileSync(join(folder, name), 'utf8'))
}

const words = `the tide turns twice a day and each harbour keeps its own table of heights which
sailors read before they leave so that no keel meets sand`.split(/\s/)
const markup = [
  '*spring*',
  '**neap**',
  '`height()`',
  '[the chart](https://example.org/c)',
  'e.g.',
  '2.5'
]
const candidates = `example.org https://example.com/a/b?c=d desk@example.net www.example.de/x
README.md user.name System.IO index.html`.split(/\s/)

/**
 * Generates pages like those of a documentation site, in which about one word in 250 is shaped like
 * an address. The seed is fixed, so every run gets the same pages.
 */
export function generatePages(count: number): string[] {
  let seed = 58
  function below(limit: number): number {
    seed = (seed * 48271) % 2147483647
    return seed % limit
  }
  const pick = <Item>(list: Item[]): Item => list[below(list.length)] as Item
  const word = () => pick(below(250) === 0 ? candidates : below(20) === 0 ? markup : words)
  const sentence = () => `${Array.from({length: 6 + below(14)}, word).join(' ')}.`
  const blocks = [
    () => `## ${sentence()}`,
    () => `- ${sentence()}\n- ${sentence()}\n  ${sentence()}`,
    () => `> ${sentence()}\n> ${sentence()}`,
    () => `\`\`\`\n${sentence()}\n\`\`\``,
    () => [sentence(), sentence(), sentence()].join('\n'),
    () => [sentence(), sentence(), sentence(), sentence(), sentence()].join(' ')
  ]
  const page = () => Array.from({length: 80}, () => pick(blocks)()).join('\n\n')
  return Array.from({length: count}, page)
}
