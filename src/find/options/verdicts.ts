// The option `verdicts`, checked and ready for look-up.
import {maxAddressLength} from '../../core/limits.js'
import type {Options} from '../../core/options.js'
import type {Settings, VerdictEntry} from '../../core/settings.js'
import {isValidKey, keysCovering, normalizeKey, splitKey} from '../grammar/verdict-key.js'
import {wrongValue} from './check-options.js'

type Verdicts = NonNullable<Options['verdicts']>

const keyExamples =
  'an address with no scheme, such as tides.com, tides.com/docs or desk@tides.com, or one of tides.com/*, *.tides.com, *.tides.com/* and *@tides.com'

/** Throws a `TypeError` that names the first key or value that cannot work. */
export function toVerdictFinder(verdicts: Verdicts): Settings['verdicts'] {
  const entries = new Map<string, VerdictEntry>()
  let maxLength = 0
  for (const [key, verdict] of Object.entries(verdicts)) {
    const name = `\`verdicts[${JSON.stringify(key)}]\``
    if (!isValidKey(key)) throw wrongValue('a key of `verdicts`', key, keyExamples)
    if (verdict !== 'link' && verdict !== 'text')
      throw wrongValue(name, verdict, '"link" or "text"')
    const normalKey = normalizeKey(key)
    const twin = entries.get(normalKey)
    if (twin && twin.verdict !== verdict)
      throw wrongValue(name, verdict, `"${twin.verdict}", since "${twin.key}" is the same address`)
    entries.set(normalKey, {key, verdict})
    maxLength = Math.max(maxLength, normalKey.length)
  }
  if (entries.size === 0) return undefined
  return (address) =>
    address.length > maxAddressLength
      ? undefined
      : keysCovering(address, maxLength)
          .map((key) => entries.get(key))
          .find(Boolean)
}

/** The hosts, in their normal form, at or under which a key links a URL. */
export function linkedHostsOf(verdicts: Verdicts): string[] {
  return Object.keys(verdicts)
    .filter((key) => verdicts[key] === 'link')
    .map((key) => splitKey(normalizeKey(key)).host.replace('*.', ''))
}
