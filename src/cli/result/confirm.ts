// Gives each address its status, by comparing it with the explicit links on all the pages. An
// explicit link to the same host is evidence that the address is a website and not code.

import {isOverridable} from '../../core/reasons.js'
import {
  addLinkTarget,
  type Surroundings,
  standingOf,
  toLinkTargets
} from '../../rules/confirmation.js'
import type {PageDecision, ReadSite, Review, SiteDecision} from './review.js'

export function confirmSite(site: ReadSite): Review {
  const links = toLinkTargets('site')
  for (const {path, linkTargets} of site.pages)
    for (const url of linkTargets) addLinkTarget(url, path, links)
  const keepsGfmLinks = site.settings.gfmLiterals === 'keep'
  const pages = site.pages.map((page) => {
    const surroundings = {links, isAboutKubernetes: () => page.isAboutKubernetes}
    const decisions = page.decisions.map((decision) => ({
      ...decision,
      ...confirm(decision, surroundings),
      takesVerdict: isOverridable(decision.ruleId) && !(decision.isUntouched && keepsGfmLinks)
    }))
    return {...page, decisions}
  })
  return {...site, pages, links}
}

/** Returns an address's status, and the evidence for it, such as "no page links to it". */
function confirm(
  decision: PageDecision,
  surroundings: Surroundings
): Pick<SiteDecision, 'status' | 'confirmation'> {
  const {status, confirmation} = standingOf(decision, () => surroundings)
  if (status !== 'confirmed') return {status, confirmation}
  // The `confirmedOnly` option left this address as text. It needs a verdict even if another page
  // links to it, because the plugin sees only one page at a time.
  if (!decision.newLink)
    return {status: 'confirmed-elsewhere', confirmation: `${confirmation}, but not its own page`}
  return {status: decision.change === 'added' ? 'confirmed' : 'autolink', confirmation}
}
