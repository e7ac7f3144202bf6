// Decides whether text such as `ada@example.com`, typed without `mailto:`, becomes an email link.
// The rules in `checklist` are tried in order, and the first one that applies decides.

import type {Reason} from '../core/reasons.js'
import {isValidLocalPart, isValidMailHost} from '../grammar/email.js'
import {endsInInterruption, isHostInterrupted} from '../grammar/host.js'
import {hasClearTld, hasHomoglyph, isWithin, tldOf, toDomain} from '../grammar/host-name.js'
import type {Settings} from '../options/settings.js'
import type {Verdict} from '../options/types.js'
import {type Checklist, decide, isLinkableTld, rule} from './checklist.js'
import {isPlaceholderEmail} from './placeholders.js'

/**
 * The facts about a possible email address that rules can use. Examples are for `Ada@Example.com`.
 */
export interface Email {
  /** The part before the `@`, such as `Ada` in `Ada@Example.com`. */
  user: string
  /** The host as the author typed it. For `Ada@Example.com`, it is `Example.com`. */
  host: string
  /** The host in lower case and Punycode, for comparisons: `example.com`. */
  normalizedHost: string
  /** The few words of text just before the address. */
  before: string
  /** The few words of text just after the address. */
  after: string
  /**
   * Whether the address follows a tag or other non-text content, as in `<user>+tag@example.com`. A
   * hyphen may come between the two.
   */
  followsMarkup: boolean
  /**
   * Whether the address is followed by a colon and then by non-text content, such as the HTML tag
   * in `ada@example.com:<path>`.
   */
  hasMarkupAfterColon: boolean
  /** Whether this is half of an address that was split by a hyphen at the end of a line. */
  isCutAtLineEnd: boolean
  /** The user's entry for this address in the `verdicts` option, if there is one. */
  verdict: Verdict | undefined
  settings: Settings
}

const checklist: Checklist<Email> = [
  rule('handle', ({user, before, after}) => user === '' || isHandle(before, after)),
  rule('cut-short', ({isCutAtLineEnd}) => isCutAtLineEnd),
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
  // Reject a host whose TLD is not real or not allowed, as in the systemd unit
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

/**
 * Whether the text around a `name@host` word shows that it is a social or chat handle, not an email
 * address: `@name@social.example`, `!group@forum.example` or `sip:name@example.com`.
 */
export function isHandle(before: string, after: string): boolean {
  const hasSigil = before.endsWith('@') || /(?<![^\s(])!$/.test(before)
  const hasChatScheme = /\b(acct|sips?|xmpp):$/i.test(before)
  return hasSigil || hasChatScheme || after.startsWith('@')
}

/** Whether the part after an `@` is a version number, as in `pkg@1.2.3`. */
export function isVersion(host: string): boolean {
  return /^v?\d+\.(\d|x\b)/.test(host) && !hasClearTld(host)
}

/** Whether the part after an `@` is an image's scale and file extension, as in `logo@2x.png`. */
export function isScaledImage(host: string): boolean {
  return /^\dx\.[^.]+$/.test(host) && !hasClearTld(host)
}

/** Whether the email address is valid and complete, and not part of a file path or an scp path. */
function isWhole(email: Email): boolean {
  return ![hasInvalidLocalPart, hasInvalidHost, hasRemotePath, isInFilePath].some((sign) =>
    sign(email)
  )
}

function hasInvalidLocalPart(email: Email): boolean {
  return !isValidLocalPart(email.user) || startsEarlier(email)
}

function hasInvalidHost({host, after}: Email): boolean {
  return !isValidMailHost(host) || isHostInterrupted(after, 0)
}

/**
 * Whether the address is the end of a file path, as in `assets/logo@dark.ai`. In
 * `a@example.com/b@example.com`, the slash only separates two addresses and does not count.
 */
function isInFilePath({before}: Email): boolean {
  return /\w\/$|\\$/.test(before)
}

/**
 * Whether the scanner missed the start of the name before the `@`. In `o’brien@example.com`, it
 * finds only `brien@example.com`. A link to that would send mail to the wrong address.
 */
function startsEarlier({user, before, after, followsMarkup}: Email): boolean {
  // The name before the `@` contains rare punctuation (`a=b@`, `o’brien@`), or symbols that mask
  // some of its letters (`jo****hn@`, `j•••n@`).
  const hasRarePunctuation = /[\w\u00c0-\u024f][=#$^*~!?’•●]+$/.test(before)
  // In `****hn@example.com`, asterisks hide the start of the email address. If an asterisk also
  // follows the address, as in `**ada@example.com**`, the asterisks only mark bold text.
  const hasMask = /[*•●]{2}$/.test(before) && !after.startsWith('*')
  // An ellipsis can hide part of a user name, as in `j...n@example.com`. In
  // `Ask us...desk@example.com`, the ellipsis is only punctuation and does not count.
  const hasEllipsis = /(\.\.\.|…)$/.test(before) && (user.length < 3 || /\b\w[.…]+$/.test(before))
  // Check for a vertical bar inside the part before the `@`, as in `a|b@example.com`. Bars that
  // separate table cells do not count.
  const hasBar = /^[^|]*\w\|$/.test(before) && !after.startsWith('|')
  // The email address starts with a placeholder, like the `{name}` in `{name}x@example.com`. A
  // BBCode tag, as in `[email]ada@example.com[/email]`, is not a placeholder.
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

/**
 * Whether a `user@host` word is a Git or SSH login, not an email address: `git@example.com`,
 * `ssh root@example.com` or `ada@example.com:/var/www`.
 */
function isRemoteLogin(email: Email): boolean {
  const isForge = email.user === 'git' && email.normalizedHost.split('.').length === 2
  return isForge || hasRemotePath(email) || /\b(ssh|sftp) (-\w+ )*$/.test(email.before)
}

/** Whether an scp-style path follows the host, as in `ada@example.com:/var/www`. */
function hasRemotePath({after, hasMarkupAfterColon}: Email): boolean {
  return /^:(\d*[a-z_~]|\/)/i.test(after) || hasMarkupAfterColon
}
