// Recognises the addresses that a maintainer would not keep as links. A bare address that nobody has
// linked was often not meant to be followed.
import {knownSites} from '../../data/generated/sites.js'
import {isDelegated} from '../../data/tld-kinds.js'
import {wordSet} from '../../data/word-set.js'
import {isWithin, normalizeHost, tldOf, toDomain, toSiteName} from '../../grammar/host-name.js'
import type {Settings} from '../../options/settings.js'
import {splitKey} from '../../options/verdicts.js'
import {isReserved} from '../../rules/confirmation.js'
import {isPlaceholderHost} from '../../rules/placeholders.js'
import type {SiteDecision} from '../result/review.js'
import type {Obstacle} from '../result/status.js'

export function findAddressObstacle(
  {actual, ruleId, excerpt}: SiteDecision,
  {verdicts, allowHosts, denyHosts}: Settings
): Obstacle | undefined {
  const isTyped = ruleId === 'typed-scheme'
  const address = isTyped ? /^(?:[^:]*:\/\/|mailto:)(.*)/i.exec(actual)?.[1] : actual
  // An address such as `tel:555` has no host.
  if (address === undefined) return undefined
  const {user, host, path} = splitKey(address)
  if (verdicts?.(address)?.verdict === 'link') return undefined
  if (isWithin(normalizeHost(host), denyHosts)) return 'denied'
  if (isWithin(normalizeHost(host), allowHosts)) return undefined

  const after = excerpt?.after ?? ''
  // As an explicit link, `https://yourdomain.com` would also confirm every bare `yourdomain.com`.
  if (isTyped && !isOnPublicWeb(host) && verdicts?.(host)?.verdict !== 'link') return 'placeholder'
  const hasPath = path !== '' || actual.endsWith('/')
  if (placeholderInPath.test(path) || (hasPath && /^(…|\.\.\.)/.test(after))) return 'placeholder'
  return !isTyped && !user && isPackage(toSiteName(host), path, after) ? 'package' : undefined
}

/** An IP address and `localhost` have no real TLD either. */
function isOnPublicWeb(host: string): boolean {
  if (!host.includes('.') || !isDelegated(tldOf(normalizeHost(host))) || isReserved(host))
    return false
  return !isPlaceholderHost(toDomain(host)) || knownSites.has(toSiteName(host))
}

/** Matches `{name}`, `$NAME`, `YOUR_NAME`, or a `...` that stands for some folders. */
const placeholderInPath = /\{[\w.-]+\}|\$[A-Z]{2}|YOUR[_-]?[A-Z]|\/\.\.\.\//

/** Matches the version in "Bump a.com/b from 2.1.0 to 2.2.0" or "a.com/b v0.23", but not a year. */
const version = /^[*_]* +(?:(?:from|to) +(?:version )?`?v?\d+\.\d|v\d+\.\d|\d+\.\d+\.\d)/

/** The first parts of GitHub's paths that name no owner. The two lists follow its own URLs. */
const githubSections = wordSet(
  `account apps codespaces enterprises features login marketplace organizations orgs resources
settings solutions sponsors user-attachments users`
)

/** The pages that GitHub has below each repository. Anything else there is a Go package's folder. */
const repositoryPages = wordSet(
  `actions archive blame blob branches commit commits compare contribute discussions edit fork forks
graphs issues labels milestone milestones network pkgs projects pull pulls raw releases search
security settings stargazers tags tree wiki`
)

function isPackage(site: string, path: string, after: string): boolean {
  if (version.test(after)) return true
  if (site !== 'github.com') return /[/.]v\d+$/.test(path)
  const [, owner = '', , page] = path.replace(/\/?[?#].*/, '').split('/')
  return page !== undefined && !githubSections.has(owner) && !repositoryPages.has(page)
}
