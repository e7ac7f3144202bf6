// Under `emails: 'hide'`: spells out the emails in a block of prose.
import type {Nodes, Text} from 'mdast'
import type {Candidate, Match} from '../core/match.js'
import {byStart, findOverlap, type Span} from '../core/spans.js'
import {mainDelimiter, recipientsOf} from '../grammar/match-fields.js'
import type {Settings} from '../options/settings.js'
import {noMarkup} from '../rules/checklist.js'
import {isSplitByMarkup} from '../rules/markup.js'
import {findPossibleEmails, hasRealTld, isInPath} from '../rules/possible-emails.js'
import {clip, type FlatText, locate, segmentsIn} from '../tree/flat-text.js'
import type {Token} from '../tree/html-tokens.js'
import {attributesOf, isHtml, stringOf} from '../tree/nodes.js'
import type {NonText} from '../tree/regions.js'
import type {Source} from '../tree/source.js'
import type {Presentation} from './link-text.js'
import {type Edit, type Outcome, toNode, type WriteContext, withPosition} from './replace.js'

/**
 * Adds the emails to `candidates`, as candidates of their own. One that lies in another
 * candidate takes its place, so a URL that holds a email does not link.
 */
export function withPossibleEmails(
  candidates: Candidate[],
  flat: FlatText,
  settings: Settings
): Candidate[] {
  if (settings.emails !== 'hide') return candidates
  const emails = findPossibleEmails(flat.text, flat.markup).filter((email) => {
    const around = findOverlap(candidates, email)?.match
    // An address that would link is hidden in the usual way, and `credentials` asks for its link.
    return !around || (around.kind === 'url' && isInPath(email, around))
  })
  const added = emails.map(
    (email): Candidate => ({
      start: email.start,
      end: email.end,
      reason: 'possible-email',
      match: email
    })
  )
  const kept = candidates.filter((candidate) => !findOverlap(added, candidate))
  return [...kept, ...added].sort(byStart)
}

/**
 * Opts out each URL of `found` that a hidden email has cut, as an escape would. Otherwise a second
 * run would link the piece before the first space: `https://example.org/?u=ada`.
 */
export function optOutCutUrls(
  found: Candidate[],
  outcomes: Outcome[],
  flat: FlatText,
  source: Source
): Edit[] {
  return found.flatMap(({match}) => {
    if (match?.kind !== 'url') return []
    const start = match.start + match.linkText.indexOf(mainDelimiter(match))
    const span = {start, end: start + 1}
    // A URL that is whole has an outcome of its own there.
    if (start < match.start || findOverlap(outcomes, span)) return []
    const node: Text = {type: 'text', value: flat.text.charAt(start), data: {bareLinkEscape: 0}}
    return {...span, node: withPosition(node, locate(segmentsIn(flat, span), span, source))}
  })
}

export function isHidden({kind}: Match, {emails}: Settings): boolean {
  return kind === 'email' && emails === 'hide'
}

/** What becomes of a email in place of a link. `format` has the last word on one that would have linked. */
export function hideEmail(
  candidate: Candidate,
  flat: FlatText,
  source: Source,
  format: (presentation: Presentation) => Presentation | undefined
): Outcome {
  const {start, end, reason} = candidate
  const match = candidate.match as Match
  if (reason === 'possible-email' || isSplitByMarkup(match, flat))
    return {...candidate, reason: 'possible-email', edits: hideAcross(match, flat, source)}
  // A typed `mailto:` and its headers go, since they may hold addresses.
  const hidden = {text: spellOut(recipientsOf(match))}
  // "No link" must not put the address back on the page.
  const node = toNode(
    match,
    format(hidden) ?? hidden,
    locate(segmentsIn(flat, match), match, source)
  )
  return {...candidate, edits: [{start, end, node}]}
}

/** One edit for each node that the email lies in, since it may reach across formatting. */
function hideAcross(email: Span, flat: FlatText, source: Source): Edit[] {
  return segmentsIn(flat, email).map((segment) => {
    const span = clip(email, segment)
    const value = spellOut(flat.text.slice(span.start, span.end))
    return {...span, node: withPosition({type: 'text', value}, locate([segment], span, source))}
  })
}

// Hides the emails that are not in text nodes: in raw HTML, and in attributes.

/** A target is a written link, and a changed source would not load: `href`, `data-src`, `imageUrl`. */
const urlAttribute = /(^|:)to$|(href|src|srcset|action|poster|url)$/i

/** Styles, handlers, and what Vue evaluates: `style`, `onclick`, `@click`, `:user`. */
const codeAttribute = /^(style$|on[a-z]{3}|[@:]|v-)/i

export function hideInFields(
  {node, exposed}: NonText,
  context: WriteContext & {settings: Settings}
): void {
  if (context.settings.emails !== 'hide') return
  function hideField(field: 'value' | 'alt' | 'title', hide: (text: string) => string): void {
    const value = stringOf(node, field)
    const hidden = hide(value)
    if (hidden !== value) context.setField(node, field, hidden)
  }

  if (isHtml(node)) hideField('value', (html) => hideInHtml(html, exposed))
  if (isImage(node)) for (const field of ['alt', 'title'] as const) hideField(field, hideInText)
  for (const [name, value] of attributesOf(node)) {
    const hidden = typeof value === 'string' ? hideInAttribute(name, value) : value
    if (hidden !== value) context.setAttribute(node, name, hidden as string)
  }
}

function isImage({type}: Nodes): boolean {
  return type === 'image' || type === 'imageReference'
}

function hideInHtml(html: string, exposed: Token[]): string {
  let result = ''
  let cursor = 0
  for (const {attribute, start, end} of exposed.flatMap(splitAtValues)) {
    const part = html.slice(start, end)
    const hidden = attribute === undefined ? hideInText(part) : hideInAttribute(attribute, part)
    // The value now has spaces in it.
    const needsQuotes = attribute && hidden !== part && !/["']/.test(html.charAt(start - 1))
    result +=
      html.slice(cursor, start) + (needsQuotes ? `"${hidden.replaceAll('"', '&quot;')}"` : hidden)
    cursor = end
  }
  return result + html.slice(cursor)
}

/** What lies between a tag's values counts as text, since `<ada@example.com>` is a tag too. */
function splitAtValues(token: Token): Array<Span & {attribute?: string}> {
  const parts = []
  let start = token.start
  for (const {name, value} of 'attributes' in token ? token.attributes : []) {
    parts.push({start, end: value.start}, {...value, attribute: name})
    start = value.end
  }
  return [...parts, {start, end: token.end}]
}

function hideInAttribute(name: string, value: string): string {
  return urlAttribute.test(name) || codeAttribute.test(name) ? value : hideInValue(value)
}

/** `desk at example dot com`. */
export function spellOut(email: string): string {
  return email.replaceAll('@', ' at ').replaceAll('.', ' dot ')
}

/** The text with all that may be a email spelled out. */
export function hideInText(text: string): string {
  return spellOutAll(text, findPossibleEmails(text, noMarkup))
}

/** The same for the value of an attribute, which often names a file: `hero@dark.png`. */
export function hideInValue(value: string): string {
  return spellOutAll(value, findPossibleEmails(value, noMarkup).filter(hasRealTld))
}

function spellOutAll(text: string, emails: Match[]): string {
  let result = ''
  let cursor = 0
  for (const {start, end, linkText} of emails) {
    result += text.slice(cursor, start) + spellOut(linkText)
    cursor = end
  }
  return result + text.slice(cursor)
}
