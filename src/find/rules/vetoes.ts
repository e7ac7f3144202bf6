// Signs that a dotted word is no address. `verdict.ts` puts them in order.
import {isUnspaced} from '../../core/characters.js'
import {codeAfter} from '../data/cues.js'
import {codeRoots, innerExtensions, registryLevels} from '../data/names.js'
import type {BareHost} from './bare-host-facts.js'

/** A line of a file or the tag of an image: `example.com/pkg/file.go:12`, `example.io/app:v2`. */
export function sourceLocation({path, port, tldKind}: BareHost): boolean {
  if (port !== '' && path === '' && tldKind === 'file') return true
  return /^[^?#]*\/[a-z\d_.-]+:(latest|v?\d[\w.:-]*)$/.test(path)
}

/** People write endings in lower case, or all in capitals: `System.IO`, `time.Now`, `ASP.NET`. */
export function codeCasing({host, labels, name, tld, tldKind}: BareHost): boolean {
  const writtenTld = labels.at(-1) ?? ''
  if (tld.startsWith('xn--')) return false
  // `myLogger.info`, but not `eBay.de`.
  if (writtenTld === tld) {
    return tldKind !== 'generic' && tldKind !== 'clear' && /^[a-z]{2,}[A-Z]/.test(name)
  }
  if (host !== host.toUpperCase()) return true
  // In capitals, `.NET` and `.IO` name libraries; `NHS.UK` and `GOV.PL` are sites.
  if (tldKind === 'clear') return tld === 'net' || tld === 'io'
  return tldKind !== 'generic' && !registryLevels.has(name.toLowerCase())
}

/** An underscore, a call, an index, an assignment or a template: `log.info(`, `{{ a.info }}`. */
export function codeSyntax({host, path, before, after, tldKind}: BareHost): boolean {
  if (host.includes('_')) return true
  // A pattern for many paths (`example.com/{a,b}`), or a function and its arity (`Enum.at/2`).
  if (path.includes('{') || (tldKind !== 'generic' && /^[A-Z].*\/\d$/.test(host + path)))
    return true
  if (path !== '') return false
  if (tldKind === 'generic') return /^(\(\)|=)/.test(after)
  return /^([([]| ?=)/.test(after) || /\w->$/.test(before)
}

/** `1.0.dev`, `v2.int`, `3.x.io`. A longer number can be a name: `163.com`, `12306.cn`. */
export function version({name, labels, tldKind}: BareHost): boolean {
  if (!/^(v?\d+|x)$/i.test(name) || tldKind === 'generic') return false
  return /\d$/.test(labels.at(-3) ?? '') || /^v?\d\d?$/i.test(name)
}

/** It starts as code does, or the next word says that it is code: `scipy.io`, `the a.info field`. */
export function codeName({labels, first, path, after, tldKind}: BareHost): boolean {
  // `README.org` is a file; `console.example.com` and `java.com` are sites.
  if (tldKind === 'generic') return labels.length === 2 && /^(readme|changelog|todo)$/.test(first)
  if (tldKind === 'clear' && path !== '') return false
  // `console.example.io` is a site; `org.example.io` is a package.
  const hasCodeSubdomain = labels.length > 2 && /^(com|org|javax?|self|this)$/.test(first)
  const hasCodeRoot = codeRoots.has(first) && (labels.length === 2 || tldKind !== 'clear')
  return tldKind !== 'file' && (hasCodeRoot || hasCodeSubdomain || codeAfter.test(after))
}

/** One extension after another: `app.js.br`, `index.html.de`, `setup.cfg.in`. */
export function fileName({labels, name, tldKind}: BareHost): boolean {
  return labels.length > 2 && tldKind !== 'generic' && innerExtensions.has(name.toLowerCase())
}

/** One letter is an initial or a variable: `m.in`, `p.es`, `x.to`. */
export function abbreviation({name, path, tldKind}: BareHost): boolean {
  return name.length === 1 && !isUnspaced(name) && path === '' && tldKind !== 'generic'
}

/** A verb or adverb, then a word that starts a clause: `it passed.it works`. */
export function missingSpace({host, path, after}: BareHost): boolean {
  const joinsWords = /^[a-z]{3,}(ed|ing|ly)\.(at|be|in|it|no|so|to)$/i.test(host)
  return joinsWords && path === '' && /^['’ ][a-z]/.test(after)
}
