// Implements `--interactive` and `--accept`, which add addresses to the `verdicts` option in the
// config file.
import {isWaiting} from '../../core/fields.js'
import {type Changes, saveVerdicts} from '../config/save-verdicts.js'
import {
  type Address,
  type Answers,
  findUnconfirmed,
  isConfirmedElsewhere
} from '../result/addresses.js'
import type {Review} from '../result/review.js'
import {askUser, planRounds, type Save, toChanges} from './questions.js'

/** `mode` says whether to approve every unconfirmed address, ask about those, or ask about all links. */
export async function collectAnswers(
  review: Review,
  mode: 'accept' | 'unconfirmed' | 'all'
): Promise<Answers> {
  const path = review.configPath
  const saved: Changes = {}
  const save: Save = async (changes) => {
    await saveVerdicts(path, changes, review.job)
    Object.assign(saved, changes)
  }
  const unconfirmed = findUnconfirmed(review)
  // If another page links to an address's host, save a `link` verdict without asking the user.
  // With `--all`, ask anyway, because the other page's link may be dead.
  const confirmedElsewhere = mode === 'all' ? [] : unconfirmed.filter(isConfirmedElsewhere)
  const accepted = mode === 'accept' ? unconfirmed : confirmedElsewhere
  const acceptedKeys = accepted.map(({key}) => key)
  if (accepted.length > 0) await save(toChanges(acceptedKeys, 'link'))
  const wasInterrupted =
    mode !== 'accept' &&
    (await askUser(planRounds(review, unconfirmed, accepted, mode === 'all'), review, save))
  return {
    path,
    isNewFile: review.config.path === undefined && Object.keys(saved).length > 0,
    added: Object.values(saved).filter(Boolean).length,
    removed: Object.keys(review.config.options.verdicts ?? {}).filter((key) => key in saved).length,
    unasked: confirmedElsewhere.length,
    linkedText: countLinkedText(accepted),
    wasInterrupted
  }
}

/** Saving an address as a link also links it in the places where the plugin chose not to. */
function countLinkedText(accepted: Address[]): number {
  return accepted
    .flatMap(({otherPlaces}) => otherPlaces)
    .filter(({decision}) => !decision.newLink && !isWaiting(decision)).length
}
