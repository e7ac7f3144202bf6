// Gives each address its status, by comparing it with the explicit links on all the pages. An
// explicit link to the same host is evidence that the address is a website and not code.

import type {Reason} from '../../core/reasons.js'
import {isLikeGfmLink, isWaiting} from '../../report/files.js'
import {
  addLinkTarget,
  confirmationOf,
  isChosen,
  isReserved,
  type Surroundings,
  toLinkTargets
} from '../../rules/confirmation.js'
import type {Message, PageMessage, Review, Site} from './review.js'

export function confirmSite(site: Site): Review {
  const links = toLinkTargets('site')
  for (const {path, linkTargets} of site.pages)
    for (const url of linkTargets) addLinkTarget(url, path, links)
  const pages = site.pages.map((page) => {
    const surroundings = {links, isAboutKubernetes: () => page.isAboutKubernetes}
    const messages = page.messages.map((message) => ({
      ...message,
      ...confirm(message, surroundings)
    }))
    return {...page, messages}
  })
  return {...site, pages, links}
}

/** Returns an address's status, and the evidence for it, such as "no page links to it". */
function confirm(
  message: PageMessage,
  surroundings: Surroundings
): Pick<Message, 'status' | 'confirmation'> {
  const {actual = '', ruleId, change, newLink} = message
  if (!newLink && !isWaiting(message)) return {status: 'text'}
  const accepted = change === 'added' ? 'confirmed' : 'autolink'
  if (isChosen(ruleId as Reason)) return {status: accepted}

  const {isConfirmed, explanation: confirmation} = confirmationOf(actual, surroundings)
  if (isReserved(actual)) return {status: 'example', confirmation}
  // The `confirmedOnly` option left this address as text. It needs a verdict even if another page
  // links to it, because the plugin sees only one page at a time.
  if (!newLink && isConfirmed)
    return {status: 'confirmed-elsewhere', confirmation: `${confirmation}, but not its own page`}
  // The user need not check a link that GFM makes too, as it would exist without this plugin.
  return {status: isConfirmed || isLikeGfmLink(message) ? accepted : 'unconfirmed', confirmation}
}
