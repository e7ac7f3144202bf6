// Things in the middle of an address that no link can hold. The pieces on either side of one look
// like addresses of their own, but point somewhere else.
import {matchesAt} from '../../core/characters.js'

/** A soft hyphen, a space of no width, a joiner or a direction mark. Authors type one to stop a link. */
const invisible = /\p{Default_Ignorable_Code_Point}{1,9}/u.source

/** What a decoder puts for a letter that it cannot read, as in a Latin-1 file. */
const undecoded = /\ufffd{1,9}/.source

/** No script that needs an invisible space between its words is among these. */
const letter = /[\w\u00c0-\u052f]/.source

/** A dot that is written so that the host does not link: `example[.]com`, `example(dot)com`. */
const defangedDot = /[[({](?:\.|dot)[\])}]/.source

/** An emoji that is not one of those that point at a link, as 👉 and ➡ do. */
const emoji = /(?![←-⇿➡⬅-⬇▶👆-👉🔗])\p{Extended_Pictographic}\ufe0f?/u.source

/** After a gap, it starts an address of its own. */
const scheme = /[a-z]{1,9}:\/\/|mailto:/.source

const endsInGap = new RegExp(
  `(?:(?:${letter}[.+-]?|[@/])${invisible}|${undecoded}-?|${defangedDot}|[\\w.]${emoji})$`,
  'iu'
)
const gapInHost = new RegExp(
  `\\.?(?:${invisible}|${undecoded}|${defangedDot})(?!${scheme})[.@/-]?${letter}`,
  'iuy'
)

/** `:<port>`, `:{port}`, `:$PORT`, `:port`, `:HTTP_PORT`, `:xxxx`. */
const blankPort = /:([<{$]\w|\[?\w{0,20}port\b|xx+\b)/iy

/** Whether the text before a host or name ends in the first half of it. */
export function endsInInterruption(before: string): boolean {
  return /[^\w ]$/.test(before) && endsInGap.test(before)
}

/** Whether the host that seems to end at `end` goes on after such a gap. */
export function isHostInterrupted(text: string, end: number): boolean {
  // A percent-encoded sign is the start of a path or of the next recipient: `example.com%2Fa`.
  return matchesAt(gapInHost, text, end) || matchesAt(/%[\da-f]{2}/iy, text, end)
}

/** Whether the address holds a blank to fill in (`/<user_id>/`), or goes on after a backslash or a lost letter. */
export function isPathInterrupted(text: string, hostEnd: number, end: number): boolean {
  if (matchesAt(/:?\\[a-z\d]/iy, text, end)) return true
  if (end > hostEnd && text[end] === '\ufffd') return true
  if (end === hostEnd && matchesAt(blankPort, text, end)) return true
  return /<[^<>]+>/.test(text.slice(hostEnd, end)) || matchesAt(/(?<=[/=])<\w/y, text, end)
}
