// The checklist for an e-mail address typed without `mailto:`. The first rule that applies decides.

import type {Reason} from '../core/reasons.js'
import {isValidLocalPart, isValidMailHost} from '../grammar/email.js'
import {endsInInterruption, isHostInterrupted} from '../grammar/host.js'
import {hasClearTld, hasHomoglyph, isWithin, tldOf, toDomain} from '../grammar/host-name.js'
import type {Settings} from '../options/settings.js'
import type {Verdict} from '../options/types.js'
import {type Checklist, decide, isLinkableTld, rule} from './checklist.js'
import {isPlaceholderEmail} from './placeholders.js'

/** What the rules may look at. The examples are for `Ada@Example.com`. */
export interface Email {
  /** `Ada`. */
  user: string
  /** As written: `Example.com`. */
  host: string
  /** For look-up: `example.com`. */
  normalizedHost: string
  /** A few words on either side. */
  before: string
  after: string
  /** Whether it is joined to something that is not text, as in `<user>+tag@example.com`. */
  followsMarkup: boolean
  /** Whether a colon and something that is not text follow, as in `ada@example.com:<path>`. */
  hasMarkupAfterColon: boolean
  /** What `verdicts` says of it. */
  verdict: Verdict | undefined
  settings: Settings
}

const checklist: Checklist<Email> = [
  rule('handle', ({user, before, after}) => user === '' || isHandle(before, after)),
  rule(
    'link-verdict',
    (email) => email.verdict === 'link' && !!email.settings.emails && isWhole(email)
  ),
  rule('version', ({normalizedHost}) => isVersion(normalizedHost)),
  rule('file-name', ({normalizedHost}) => isScaledImage(normalizedHost)),
  rule('invalid-email', hasInvalidLocalPart),
  rule('invalid-host', hasInvalidHost),
  rule('lookalike-letter', ({host}) => hasHomoglyph(host)),
  rule('emails-off', ({settings}) => !settings.emails),
  rule('remote-login', isRemoteLogin),
  rule('file-path', isInFilePath),
  rule('text-verdict', ({verdict}) => verdict === 'text'),
  rule('denied-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.denyHosts)),
  rule('allowed-host', ({normalizedHost, settings}) =>
    isWithin(normalizedHost, settings.allowHosts)
  ),
  // `worker@queue.service`.
  rule(
    'unknown-ending',
    ({normalizedHost, settings}) => !isLinkableTld(tldOf(normalizedHost), settings)
  ),
  rule(
    'stand-in',
    ({user, host, settings}) => !settings.tlds && isPlaceholderEmail(user, toDomain(host))
  )
]

export function decideEmail(email: Email): Reason {
  return decide(checklist, email) ?? 'email'
}

// Signs that a word with an `@` is no mailbox, or only a piece of one. `mailbox-checklist.ts` puts them in order.

/** `@name@social.example`, `!group@forum.example`, `sip:name@example.com`. */
export function isHandle(before: string, after: string): boolean {
  const hasSigil = before.endsWith('@') || /(?<![^\s(])!$/.test(before)
  const hasChatScheme = /\b(acct|sips?|xmpp):$/i.test(before)
  return hasSigil || hasChatScheme || after.startsWith('@')
}

/** The host of `pkg@1.2.3`. */
export function isVersion(host: string): boolean {
  return /^v?\d+\.(\d|x\b)/.test(host) && !hasClearTld(host)
}

/** The host of `logo@2x.png`. */
export function isScaledImage(host: string): boolean {
  return /^\dx\.[^.]+$/.test(host) && !hasClearTld(host)
}

/** Whether a link would hold all of the word, and lead to a mailbox. */
export function isWhole(email: Email): boolean {
  return ![hasInvalidLocalPart, hasInvalidHost, hasRemotePath, isInFilePath].some((sign) =>
    sign(email)
  )
}

export function hasInvalidLocalPart(email: Email): boolean {
  return !isValidLocalPart(email.user) || startsEarlier(email)
}

export function hasInvalidHost({host, after}: Email): boolean {
  return !isValidMailHost(host) || isHostInterrupted(after, 0)
}

/** `assets/logo@dark.ai`. After another address, the slash only separates the two. */
function isInFilePath({before}: Email): boolean {
  return /\w\/$|\\$/.test(before)
}

/** Whether the name starts further back, before punctuation that a link should not take in. */
function startsEarlier({user, before, after, followsMarkup}: Email): boolean {
  // `a=b@`, `o’brien@`, and the masks `jo****hn@` and `j•••n@`.
  const hasRarePunctuation = /[\w\u00c0-\u024f][=#$^*~!?’•●]+$/.test(before)
  // `****hn@`, unless the stars are emphasis that the parser left as text.
  const hasMask = /[*•●]{2}$/.test(before) && !after.startsWith('*')
  // `j...n@`, but not `Ask us...desk@`.
  const hasEllipsis = /(\.\.\.|…)$/.test(before) && (user.length < 3 || /\b\w[.…]+$/.test(before))
  // `a|b@`, but not a row of a table.
  const hasBar = /^[^|]*\w\|$/.test(before) && !after.startsWith('|')
  // `[first.last]+test@`, `{name}x@`, but not BBCode's `[email]ada@example.com[/email]`.
  const hasTemplate = /[\]}]-?$/.test(before) && !after.startsWith('[/')
  const isJoined = /^[+_]/.test(user) || before.endsWith('-')
  const hasPlaceholder = isJoined && (followsMarkup || /[)>]-?$/.test(before))
  return (
    hasRarePunctuation ||
    hasMask ||
    hasEllipsis ||
    hasBar ||
    hasTemplate ||
    hasPlaceholder ||
    endsInInterruption(before)
  )
}

/** `git@example.com`, `ssh root@example.com`, or one with a path. */
export function isRemoteLogin(email: Email): boolean {
  const isForge = email.user === 'git' && email.normalizedHost.split('.').length === 2
  return isForge || hasRemotePath(email) || /\b(ssh|sftp) (-\w+ )*$/.test(email.before)
}

/** `ada@example.com:/var/www`. */
function hasRemotePath({after, hasMarkupAfterColon}: Email): boolean {
  return /^:(\d*[a-z_~]|\/)/i.test(after) || hasMarkupAfterColon
}
