// Times short messages that each get a new processor, as react-markdown makes one for each render.

import remarkBareLinks from 'remark-bare-links'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type PluggableList, unified} from 'unified'
import {remarkLinkify} from './peers.js'
import {interleave, time} from './timing.js'

const maxMessages = 3000

export function compareMessages(pages: string[], rounds: number): void {
  const paragraphs = pages
    .flatMap((page) => page.split('\n\n'))
    .filter((text) => /^\p{L}.{0,400}$/su.test(text))
  const step = Math.ceil(paragraphs.length / maxMessages)
  const messages = paragraphs.filter((_, index) => index % step === 0)
  const verdicts = Object.fromEntries(
    Array.from({length: 500}, (_, index) => [`tides${index}.com`, 'text' as const])
  )
  const parser = unified().use(remarkParse).freeze()
  const trees = JSON.stringify(messages.map((message) => parser.parse(message)))

  // Parsing varies by more than a plugin adds, so it is timed apart.
  const measure = (plugins: () => PluggableList) => () => {
    const copies = JSON.parse(trees)
    return time(() =>
      messages.map((message, index) => unified().use(plugins()).runSync(copies[index], message))
    )
  }
  const render = (message: string) => {
    const processor = unified().use(remarkParse).use(remarkRehype)
    return processor.runSync(processor.parse(message))
  }
  const {floor, whole, ...plugins} = interleave(
    {
      floor: measure(() => []),
      whole: () => time(() => messages.map(render)),
      'remark-linkify': measure(() => [remarkLinkify]),
      'remark-bare-links': measure(() => [remarkBareLinks]),
      'with 500 verdicts': measure(() => [[remarkBareLinks, {verdicts}]])
    },
    rounds
  )
  console.log(
    `\nA new processor for each of ${messages.length} messages: what a plugin adds to a render`
  )
  for (const [name, value] of Object.entries(plugins))
    console.log(`  ${name.padEnd(17)} ${((100 * (value - floor)) / whole).toFixed(1).padStart(6)}%`)
}
