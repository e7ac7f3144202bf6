// Formats the text that `--interactive` and `--accept` end with: what was saved, and what to do next.
import {dirname} from 'node:path'
import {printable} from '../../core/text.js'
import {plural} from '../../report/terminal.js'
import {type Answers, findUnconfirmed} from '../result/addresses.js'
import {configNotes} from '../result/notes.js'
import {placesWith, type Review} from '../result/review.js'
import {pathFrom} from '../system/files.js'
import {suggestFix} from './fix-summary.js'
import {type CommandWith, countWaiting, type Style} from './phrases.js'

/** `review` must include the new verdicts. */
export function summarizeAnswers(answers: Answers, review: Review, {commandWith}: Style): string {
  const {path, added, removed, unasked, linkedText} = answers
  return [
    `Added ${added > 0 ? plural(added, 'verdict') : 'no verdict'} to ${path}.`,
    unasked > 0 &&
      `Saved ${plural(unasked, 'address')} as "link" with no question, since another page links to the same host.`,
    linkedText > 0 &&
      `That also links them in ${plural(linkedText, 'place')} where they were text.`,
    removed > 0 && `Removed ${plural(removed, 'unused verdict')}.`,
    ...adviceFor(answers, review, commandWith)
  ]
    .flatMap((line) => (line === false ? [] : printable(line)))
    .join('\n')
}

function adviceFor(answers: Answers, review: Review, commandWith: CommandWith): string[] {
  const {path, isNewFile, wasInterrupted} = answers
  const {isFixing} = review.job
  if (isFixing && wasInterrupted)
    return [
      `Interrupted, so all pages remain as they were. To fix them, run: ${commandWith('--fix')}`
    ]
  // `--fix` says what is left to do in its own summary, and needs no plugin in the build.
  if (isFixing) return []
  if (!review.job.runsPlugin) {
    const isDue = placesWith('written', review).length > 0
    const open = countWaiting(findUnconfirmed(review).length)
    return [`${open}.`, ...(isDue ? suggestFix(review, commandWith) : []), ...configNotes(review)]
  }
  return [
    nextStep(review, commandWith),
    ...configNotes(review),
    ...(isNewFile ? howToImport(path, review) : [])
  ]
}

function nextStep(review: Review, commandWith: CommandWith): string {
  const open = findUnconfirmed(review).length
  return open > 0
    ? `Addresses still unconfirmed: ${open}. To continue, run: ${commandWith('-i')}`
    : `${countWaiting(0)}. To catch new ones, run this in CI: ${commandWith('--strict')}`
}

/** The line that adds the plugin to each remark host's config, such as `astro.config.mjs`. */
const setUpByHost: Record<string, string> = {
  Docusaurus: 'beforeDefaultRemarkPlugins: [[remarkBareLinks, options]]',
  Astro: 'processor: satteri({mdastPlugins: [satteriBareLinks(options)]})'
}

function howToImport(path: string, {builder}: Review): string[] {
  const setUp = builder && setUpByHost[builder.name]
  const way = pathFrom(dirname(builder?.path ?? '.'), path)
  return [
    '',
    'The file is new. For your build to follow it, import it and pass it as the plugin’s options:',
    '',
    `  import options from '${way.startsWith('../') ? way : `./${way}`}' with {type: 'json'}`,
    ...(setUp ? [`  ${setUp}`] : []),
    '',
    'node_modules/remark-bare-links/docs/integrations.md has the set-up for each site generator.'
  ]
}
