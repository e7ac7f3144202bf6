import {isLinkReason, type Reason} from '../reasons.js'
import type {Settings} from '../settings.js'
import {findWordStart, matchAt} from './characters.js'
import {type Checklist, decide, textAfter, textBefore} from './checklist.js'
import {countsAsEnding} from './endings.js'
import {findHostEnd, isValidHost, isWithin, toHostKey} from './host.js'
import {type Candidate, toMatch} from './match.js'
import {findPathEnd} from './path.js'
import {allowsScheme} from './typed-url.js'

/** What names hold in practice. The standard allows more, which in prose is punctuation. */
export const namePunctuation = ".-_+%&'"

interface Email {
  user: string
  host: string
  /** The host as `toHostKey` gives it. */
  key: string
  hasMailto: boolean
  before: string
  after: string
  settings: Settings
}

/** `emails: 'hide'` must reach every address, also those that other options keep from linking. */
const mayRefuse = ({settings}: Email): boolean => settings.emails !== 'hide'

const checklist: Checklist<Email> = [
  // `@example.com`, `@name@social.example`, `!group@forum.example`, `sip:name@example.com`.
  ['handle', isHandle],
  // `pkg@1.2.3`.
  ['version', ({key, hasMailto}) => !hasMailto && /^v?\d+\.(\d|x\b)/.test(key)],
  // `logo@2x.png`.
  ['file-name', ({key, hasMailto}) => !hasMailto && /^\dx\.[^.]+$/.test(key)],
  // `john.@example.com`, or the tail of a name with rarer punctuation: `a#b@example.com`.
  ['invalid-email', ({user, before}) => /^\.|\.$|\.\./.test(user) || /\w[#$^*~]$/.test(before)],
  // `desk@-example.com`, `desk@my_host.com`.
  ['invalid-host', ({host}) => !isValidHost(host) || host.includes('_')],
  ['emails-off', ({settings}) => !settings.emails],
  [
    'unlisted-scheme',
    (email) => email.hasMailto && mayRefuse(email) && !allowsScheme('mailto', email.settings)
  ],
  ['typed-scheme', ({hasMailto}) => hasMailto],
  // `git@example.com:team/repo.git`, `ssh root@example.com`.
  ['remote-login', isRemoteLogin],
  // `assets/logo@dark.ai`. After another address, the slash only separates the two.
  ['file-path', ({before}) => /\w[/\\]$/.test(before)],
  ['denied-host', (email) => mayRefuse(email) && isWithin(email.key, email.settings.denyHosts)],
  ['allowed-host', ({key, settings}) => isWithin(key, settings.allowHosts)],
  // `worker@queue.service`.
  ['unknown-ending', ({key, settings}) => !countsAsEnding(key, settings.tlds)]
]

function isHandle({user, before, after}: Email): boolean {
  const hasSign = /(@|(?<![^\s(])!|\b(acct|sips?|xmpp):)$/i.test(before)
  return user === '' || after.startsWith('@') || hasSign
}

function isRemoteLogin({user, key, before, after}: Email): boolean {
  const isForge = user === 'git' && key.split('.').length === 2
  return isForge || /^:(\d*[a-z_~]|[/\ufffc])/i.test(after) || /\b(ssh|sftp) (-\w+ )*$/.test(before)
}

/** Reads the e-mail address whose `@` is at `at`. */
export function readEmail(
  text: string,
  at: number,
  floor: number,
  settings: Settings
): Candidate | undefined {
  const hostStart = at + 1
  const hostEnd = findHostEnd(text, hostStart)
  const userStart = findUserStart(text, at, floor)
  const hasMailto = /\bmailto:$/i.test(textBefore(text, userStart, floor))
  const host = text.slice(hostStart, hostEnd)
  // A mention or a plain word is not worth a verdict: `@octocat`, `react@latest`.
  if (host === '' || !(hasMailto || host.includes('.'))) return undefined

  const start = hasMailto ? userStart - 'mailto:'.length : userStart
  const hasHeaders = hasMailto && matchAt(/\?\w+=/y, text, hostEnd)
  const end = hasHeaders ? findPathEnd(text, hostEnd) : hostEnd
  const email: Email = {
    user: text.slice(userStart, at),
    host,
    key: toHostKey(host),
    hasMailto,
    before: textBefore(text, start, floor),
    after: textAfter(text, end),
    settings
  }
  const reason: Reason = decide(checklist, email) ?? 'email'
  const outline = {start, userStart, hostStart, hostEnd, end}
  return {
    start,
    end,
    reason,
    match: isLinkReason(reason) ? toMatch(text, outline, 'mailto') : undefined
  }
}

export function findUserStart(text: string, at: number, floor: number): number {
  const start = findWordStart(text, at, floor, namePunctuation)
  const word = text.slice(start, at)
  // An ellipsis, dash or opening quote before the name belongs to the sentence.
  return start + (/^(?:.*(?:\.\.\.|[a-z]--(?=[a-z])))?['&-]*/is.exec(word)?.[0].length ?? 0)
}
