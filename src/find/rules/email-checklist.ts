// The checklist for an e-mail address that was typed without `mailto:`.
import type {Reason} from '../../core/reasons.js'
import type {Settings} from '../../core/settings.js'
import {hasClearTld, toDomain} from '../grammar/domain.js'
import {hasLookalikeLetter, isWithin, tldOf} from '../grammar/host-name.js'
import {endsInInterruption, isHostInterrupted} from '../grammar/interruption.js'
import {isValidMailHost, isValidName} from '../grammar/mailbox.js'
import {type Checklist, decide, isCountedTld} from './checklist.js'
import {isStandInMailbox} from './stand-ins.js'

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
  settings: Settings
}

const checklist: Checklist<Email> = [
  ['handle', ({user, before, after}) => user === '' || isHandle(before, after)],
  ['version', ({normalizedHost}) => isVersion(normalizedHost)],
  ['file-name', ({normalizedHost}) => isScaledImage(normalizedHost)],
  ['invalid-email', (email) => !isValidName(email.user) || isTailOfName(email)],
  ['invalid-host', ({host, after}) => !isValidMailHost(host) || isHostInterrupted(after, 0)],
  ['lookalike-letter', ({host}) => hasLookalikeLetter(host)],
  ['emails-off', ({settings}) => !settings.emails],
  ['remote-login', isRemoteLogin],
  // `assets/logo@dark.ai`. After another address, the slash only separates the two.
  ['file-path', ({before}) => /\w\/$|\\$/.test(before)],
  ['denied-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.denyHosts)],
  ['allowed-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.allowHosts)],
  // `worker@queue.service`.
  [
    'unknown-ending',
    ({normalizedHost, settings}) => !isCountedTld(tldOf(normalizedHost), settings)
  ],
  ['stand-in', ({user, host, settings}) => !settings.tlds && isStandInMailbox(user, toDomain(host))]
]

export function judgeEmail(email: Email): Reason {
  return decide(checklist, email) ?? 'email'
}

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

/** Whether the name starts further back, before punctuation that a link should not take in. */
function isTailOfName({user, before, after, followsMarkup}: Email): boolean {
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
  const hasBlank = isJoined && (followsMarkup || /[)>]-?$/.test(before))
  return (
    hasRarePunctuation ||
    hasMask ||
    hasEllipsis ||
    hasBar ||
    hasTemplate ||
    hasBlank ||
    endsInInterruption(before)
  )
}

/** `git@example.com`, `ada@example.com:/var/www`, `ssh root@example.com`. */
function isRemoteLogin({user, normalizedHost, before, after, hasMarkupAfterColon}: Email): boolean {
  const isForge = user === 'git' && normalizedHost.split('.').length === 2
  const hasRemotePath = /^:(\d*[a-z_~]|\/)/i.test(after) || hasMarkupAfterColon
  return isForge || hasRemotePath || /\b(ssh|sftp) (-\w+ )*$/.test(before)
}
