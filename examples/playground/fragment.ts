// Keeps the Markdown and the options in the address's fragment, as compressed JSON in base64. The
// options are kept as typed, so that a link can also show a mistake.

import {strFromU8, strToU8, unzlibSync, zlibSync} from 'fflate'
import {byId} from './dom.js'
import {type Field, optionFields} from './options.js'
import sample from './sample.md'

/** Even if this much does not compress at all, it fits the 2 MB that Chromium allows an address. */
const maxBytes = 1_500_000
const fields = [byId<Field>('markdown'), ...optionFields]

/** Returns the fragment for the fields, which is empty if they are too long for one. */
function encode(): string {
  const bytes = strToU8(
    JSON.stringify(Object.fromEntries(fields.map(({name, value}) => [name, value])))
  )
  return bytes.length <= maxBytes ? btoa(strFromU8(zlibSync(bytes, {level: 1}), true)) : ''
}

export function saveFields(hash = encode()): void {
  history.replaceState(null, '', Object.assign(new URL(location.href), {hash}))
  byId('note').textContent = hash
    ? ''
    : 'This text is too long for a link, so a reload will lose it.'
}

/** By the time that the page hears of a reload, it is too late to change the address to load. */
export function stashFields(): void {
  sessionStorage.setItem('fragment', encode())
}

/** Puts the stashed fields into the address, but only after a reload, so that a link still opens. */
export function unstashFields(): void {
  const hash = sessionStorage.getItem('fragment')
  sessionStorage.removeItem('fragment')
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  if (hash !== null && visit?.type === 'reload') saveFields(hash)
}

/** Fills every field from the fragment, or with the sample if the fragment is empty or damaged. */
export function loadFields(): void {
  reset()
  try {
    if (location.hash) fill(decode(location.hash.slice(1)))
  } catch {
    reset()
    byId('note').textContent = 'This link is damaged or cut short, so here is the sample instead.'
  }
}

function reset(): void {
  byId<HTMLFormElement>('options').reset()
  byId<Field>('markdown').value = sample
  byId('note').textContent = ''
}

function decode(fragment: string): Record<string, string> {
  const packed = strToU8(atob(decodeURIComponent(fragment)), true)
  // The fixed buffer keeps a short link from unpacking to gigabytes.
  const bytes = unzlibSync(packed, {out: new Uint8Array(maxBytes)})
  // zlib data ends in a checksum of four bytes, which fflate writes but does not check.
  const checksum = zlibSync(bytes, {level: 0}).slice(-4)
  if (checksum.join() !== packed.slice(-4).join()) throw new Error('The checksum is wrong')
  return JSON.parse(strFromU8(bytes))
}

function fill({markdown, ...options}: Record<string, string>): void {
  for (const [name, value] of Object.entries({markdown, ...options})) {
    const field = fields.find((field) => field.name === name)
    if (field) field.value = value as string
    // A field changes a value that it cannot hold, such as a number or an unknown choice.
    if (!field || field.value !== value) throw new Error(`No field takes this ${name}`)
  }
}
