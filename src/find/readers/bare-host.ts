import {matchesAt} from '../../core/characters.js'
import type {Input} from '../../core/input.js'
import type {Candidate} from '../../core/match.js'
import {knownSites} from '../data/generated/sites.js'
import {kindOfTld} from '../data/tld-kinds.js'
import {toDomain, withoutWww} from '../grammar/domain.js'
import {findPortEnd, startsWithWww} from '../grammar/host.js'
import {isWithin, normalizeHost, tldOf} from '../grammar/host-name.js'
import {isPathInterrupted} from '../grammar/interruption.js'
import {toCandidate} from '../grammar/match-fields.js'
import {findPathEnd} from '../grammar/path.js'
import {textAfter, textBefore} from '../rules/checklist.js'
import type {BareHost} from '../rules/host/facts.js'
import {isGuess} from '../rules/host/guesses.js'
import {judgeBareHost} from '../rules/host/host-checklist.js'

/** Nothing more, or only an id: `{#id}` as text, or what stands for it where MDX has parsed it. */
const endOfHeading = /\s*(\{[^{}]*\}|\p{Cc})?\s*$/uy

/** Reads the address without a scheme whose host lies between `start` and `hostEnd`. */
export function readBareHost(
  input: Input,
  start: number,
  hostEnd: number,
  previous: Candidate | undefined
): Candidate | undefined {
  const facts = describeHost(input, start, hostEnd, previous)
  if (!facts) return undefined
  const offsets = {start, userStart: start, hostStart: start, hostEnd, end: facts.end}
  const {defaultScheme, report} = input.settings
  const candidate = toCandidate(input.text, offsets, defaultScheme, judgeBareHost(facts))
  if (report) candidate.isGuess = isGuess(candidate.reason, facts)
  return candidate
}

/** What the rules need to know, unless the word is no lookalike at all: `notes.txt`, `Node.js`. */
function describeHost(
  {text, settings, page, isHeading = false}: Input,
  start: number,
  hostEnd: number,
  previous: Candidate | undefined
): BareHost | undefined {
  const host = text.slice(start, hostEnd)
  const normalizedHost = normalizeHost(host)
  const tld = tldOf(normalizedHost)
  const tldKind = kindOfTld(tld)
  const isHostLike =
    host.includes('.') && (tldKind || settings.tlds?.has(tld) || startsWithWww(host))
  if (!isHostLike && !isWithin(normalizedHost, settings.privateHosts)) return undefined

  const portEnd = findPortEnd(text, hostEnd)
  const end = findPathEnd(text, start, portEnd)
  const labels = host.split('.')
  return {
    host,
    normalizedHost,
    labels,
    first: (labels[0] as string).toLowerCase(),
    name: labels.at(-2) ?? '',
    tld,
    tldKind,
    domain: toDomain(host),
    isKnownSite: knownSites.has(withoutWww(normalizedHost)),
    end,
    port: text.slice(hostEnd, portEnd),
    path: text.slice(portEnd, end),
    before: textBefore(text, start, previous),
    after: textAfter(text, end),
    followsListDash: matchesAt(/(?<=^-)/my, text, start),
    isInterrupted: isPathInterrupted(text, portEnd, end),
    isWholeHeading: isHeading && start === 0 && matchesAt(endOfHeading, text, end),
    verdict: settings.verdicts?.(text.slice(start, end))?.verdict,
    settings,
    page
  }
}
