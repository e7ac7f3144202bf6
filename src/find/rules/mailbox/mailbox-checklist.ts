// The checklist for an e-mail address typed without `mailto:`. The first rule that applies decides.
import type {Reason} from '../../../core/reasons.js'
import {toDomain} from '../../grammar/domain.js'
import {hasLookalikeLetter, isWithin, tldOf} from '../../grammar/host-name.js'
import {type Checklist, decide, isCountedTld} from '../checklist.js'
import {isStandInMailbox} from '../stand-ins.js'
import {
  type Email,
  hasInvalidHost,
  hasInvalidName,
  isHandle,
  isInFilePath,
  isRemoteLogin,
  isScaledImage,
  isVersion,
  isWhole
} from './signs.js'

const checklist: Checklist<Email> = [
  ['handle', ({user, before, after}) => user === '' || isHandle(before, after)],
  [
    'link-verdict',
    (email) => email.verdict === 'link' && !!email.settings.emails && isWhole(email)
  ],
  ['version', ({normalizedHost}) => isVersion(normalizedHost)],
  ['file-name', ({normalizedHost}) => isScaledImage(normalizedHost)],
  ['invalid-email', hasInvalidName],
  ['invalid-host', hasInvalidHost],
  ['lookalike-letter', ({host}) => hasLookalikeLetter(host)],
  ['emails-off', ({settings}) => !settings.emails],
  ['remote-login', isRemoteLogin],
  ['file-path', isInFilePath],
  ['text-verdict', ({verdict}) => verdict === 'text'],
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
