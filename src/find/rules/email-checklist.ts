import type {Reason} from '../../core/reasons.js'
import type {Settings} from '../../core/settings.js'
import {isValidHost, isWithin} from '../grammar/host.js'
import {allowsScheme} from '../grammar/scheme.js'
import {type Checklist, decide} from './checklist.js'
import {hasCountedTld} from './tld.js'

export interface Email {
  user: string
  host: string
  /** The host as `normalizeHost` gives it. */
  normalizedHost: string
  hasMailto: boolean
  before: string
  after: string
  hasMarkupAfterColon: boolean
  settings: Settings
}

/** `emails: 'hide'` must reach every address, also those that other options keep from linking. */
const mayRefuse = ({settings}: Email): boolean => settings.emails !== 'hide'

const checklist: Checklist<Email> = [
  // `@example.com`, `@name@social.example`, `!group@forum.example`, `sip:name@example.com`.
  ['handle', isHandle],
  // `pkg@1.2.3`.
  [
    'version',
    ({normalizedHost, hasMailto}) => !hasMailto && /^v?\d+\.(\d|x\b)/.test(normalizedHost)
  ],
  // `logo@2x.png`.
  ['file-name', ({normalizedHost, hasMailto}) => !hasMailto && /^\dx\.[^.]+$/.test(normalizedHost)],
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
  [
    'denied-host',
    (email) => mayRefuse(email) && isWithin(email.normalizedHost, email.settings.denyHosts)
  ],
  ['allowed-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.allowHosts)],
  // `worker@queue.service`.
  ['unknown-ending', ({normalizedHost, settings}) => !hasCountedTld(normalizedHost, settings.tlds)]
]

function isHandle({user, before, after}: Email): boolean {
  const hasSign = /(@|(?<![^\s(])!|\b(acct|sips?|xmpp):)$/i.test(before)
  return user === '' || after.startsWith('@') || hasSign
}

function isRemoteLogin({user, normalizedHost, before, after, hasMarkupAfterColon}: Email): boolean {
  const isForge = user === 'git' && normalizedHost.split('.').length === 2
  return (
    isForge ||
    /^:(\d*[a-z_~]|\/)/i.test(after) ||
    hasMarkupAfterColon ||
    /\b(ssh|sftp) (-\w+ )*$/.test(before)
  )
}

export function judgeEmail(email: Email): Reason {
  return decide(checklist, email) ?? 'email'
}
