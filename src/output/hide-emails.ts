// Implements `emails: 'hide'`, which rewrites `desk@example.com` as `desk at example dot com`.
// Email addresses are hidden in prose, raw HTML, attributes, and the alt text and titles of images.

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
 * With `emails: 'hide'`, adds every possible email address to `candidates`, so that it gets hidden.
 * An email address replaces any candidate that it overlaps. For example,
 * `https://a.com/?to=ada@b.com` does not become a link, because the link would reveal `ada@b.com`.
 */
export function withPossibleEmails(
  candidates: Candidate[],
  flat: FlatText,
  settings: Settings
): Candidate[] {
  if (settings.emails !== 'hide') return candidates
  const emails = findPossibleEmails(flat.text, flat.markup).filter((email) => {
    const around = findOverlap(candidates, email)?.match
    // Skip an email address that the scanner already found, since it is hidden anyway. Also skip
    // the `user@host` in `https://user@host`, since the `credentials` option controls such URLs.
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
 * Returns edits that escape each URL in which `emails: 'hide'` has rewritten an email address. For
 * example, `https://a.org/?u=ada@b.com` becomes `https://a.org/?u=ada at b dot com`. Without an
 * escaped `:`, a second run of the plugin would link the incomplete URL `https://a.org/?u=ada`.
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
    // Escape a URL only if hiding an email address inside it removed the URL from `outcomes`. The
    // lookup uses the position of the URL's delimiter, such as the `:` in `https://`.
    if (start < match.start || findOverlap(outcomes, span)) return []
    const node: Text = {type: 'text', value: flat.text.charAt(start), data: {bareLinkEscape: 0}}
    return {...span, node: withPosition(node, locate(segmentsIn(flat, span), span, source))}
  })
}

export function isHidden({kind}: Match, {emails}: Settings): boolean {
  return kind === 'email' && emails === 'hide'
}

/**
 * Returns the edits that hide an email address: `ada@example.com` becomes `ada at example dot com`.
 * The `format` option can change the new text only if the address qualifies as a link.
 */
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
  // Show `mailto:ada@a.com?cc=bob@a.com` as `ada at a dot com`. The query is dropped because it may
  // reveal more email addresses.
  const hidden = {text: spellOut(recipientsOf(match))}
  // The address must stay hidden even if the user's `format` option returns `false`. In that case,
  // use the default text, such as `desk at example dot com`.
  const node = toNode(
    match,
    format(hidden) ?? hidden,
    locate(segmentsIn(flat, match), match, source)
  )
  return {...candidate, edits: [{start, end, node}]}
}

/**
 * Returns the edits that rewrite `**ada**@example.com` as `**ada** at example dot com`. Formatting
 * can split an email address over several nodes, so each node gets its own edit.
 */
function hideAcross(email: Span, flat: FlatText, source: Source): Edit[] {
  return segmentsIn(flat, email).map((segment) => {
    const span = clip(email, segment)
    const value = spellOut(flat.text.slice(span.start, span.end))
    return {...span, node: withPosition({type: 'text', value}, locate([segment], span, source))}
  })
}

/**
 * Matches attributes that hold a URL, such as `href`, `data-src` and `imageUrl`. Email addresses in
 * them are not hidden, because that would break a link or stop a file from loading.
 */
const urlAttribute = /(^|:)to$|(href|src|srcset|action|poster|url)$/i

/**
 * Matches attributes that hold code, which must not be changed: `style`, event handlers such as
 * `onclick`, and Vue bindings such as `@click` and `:user`.
 */
const codeAttribute = /^(style$|on[a-z]{3}|[@:]|v-)/i

/**
 * Hides the email addresses in a node's raw HTML, image text and attributes, if the `emails` option
 * is `'hide'`. For example, `desk@example.com` becomes `desk at example dot com`.
 */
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
    // Hiding an email address adds spaces, so an unquoted attribute value needs quotes:
    // `title=ada@example.com` becomes `title="ada at example dot com"`.
    const needsQuotes = attribute && hidden !== part && !/["']/.test(html.charAt(start - 1))
    result +=
      html.slice(cursor, start) + (needsQuotes ? `"${hidden.replaceAll('"', '&quot;')}"` : hidden)
    cursor = end
  }
  return result + html.slice(cursor)
}

/**
 * Splits an HTML token into its attribute values and the parts around them. Even a tag's name must
 * be searched for email addresses, because `<ada@example.com>` is parsed as a tag.
 */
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

/** Turns `desk@example.com` into `desk at example dot com`. */
function spellOut(email: string): string {
  return email.replaceAll('@', ' at ').replaceAll('.', ' dot ')
}

function hideInText(text: string): string {
  return spellOutAll(text, findPossibleEmails(text, noMarkup))
}

/**
 * Hides the email addresses in an attribute's value: `ada@example.com` becomes
 * `ada at example dot com`. An address is hidden only if its top-level domain exists, because
 * attribute values are often file names such as `hero@dark.png`.
 */
function hideInValue(value: string): string {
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
