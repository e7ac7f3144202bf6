// TLDs that are listed by hand, since it is their history and not a count that sets them apart.
import {toWords, type WordSet, wordSet} from './word-set.js'

/** The generic TLDs of the early web. A word that is joined to one is no part of the host. */
export const earlyTlds: WordSet = wordSet('biz com edu gov info int mil net org')

/** Nearly nothing but an address ends in one of these, even with a name like `data`. */
export const genericTlds: WordSet = wordSet('com edu gov mil org')

/** So few hosts go on after these that a dot after one may be a full stop with no space. */
export const sentenceEndTlds: WordSet = wordSet('cn com edu gov io jp kr net org tw')

// Names that tell code from sites. No data set has them, so these lists are model-labelled, from
// what is common across languages. A word is here for its kind, never because one page holds it.

/** First words of code: receivers, standard libraries, and the stems of well-known files. */
export const codeRoots: WordSet = wordSet(`
android args asp astropy config console ctx docker-compose document env java javax json kotlin
license microsoft os pandas params process props readme req res scala scipy self settings skimage
std sys system tf this torch window windows
`)

/** Nouns that programs use for variables and files, and words that often end a sentence. */
export const commonNames: WordSet = wordSet(`
api app arr array build client conf context core country data database dataset device error event
file host image index info item lang language list locale log logger logging logo main message mode
model module name node object options package page player plugin project ref region request response
result server service session site state store str string tel test that them there time type user
utils value version web well work you
`)

/** Protocols and roles of servers. The counts of first labels have only a few of them. */
export const serverWords: WordSet = wordSet(`
api cdn static gateway proxy relay endpoint internal server db
mail smtp imap pop mx ns dns ntp stun turn sip ldap ssh sftp vpn mqtt grpc rpc ws
`)

// The words that authors make stand-ins of. The counts hold too few, and in English only, so these
// lists are model-labelled. A word is here for its kind, never because one page holds it.

/** Any words may come between one of these and its noun: `yourgreatsite`. */
export const englishPossessives: readonly string[] = toWords('my your')

/**
 * These come straight before their noun: English words for "some" and "another", then "my" and
 * "your" in German, French, Spanish, Portuguese, Italian, Dutch, Polish and Russian.
 */
export const determiners: readonly string[] = toWords(`
our some any other another new old custom test sample example
mein meine dein deine ihr ihre mon ma votre mi tu su meu minha seu sua mio tuo tua ilmio iltuo
mijn jouw uw moja twoja мой ваш
`)

const addressWords = `
domain subdomain website hostname username domaine dominio domínio domein domena домен webseite`

/** The nouns for an address itself. No ordinary word ends in one. */
export const addressNouns: WordSet = wordSet(addressWords)

/** What a reader has one of. Alone, each stands for it: `domain.com`, `empresa.es`. */
export const placeholderNouns: WordSet = wordSet(`${addressWords}
site company organization corp server proxy host url tenant sitio sito seite strona сайт
firma empresa entreprise azienda bedrijf serveur servidor
`)

/** These are names of real sites too, so they take a possessive: `myapp`, `your-blog`. */
export const ownedNouns: WordSet = wordSet(`
account api app application blog brand bucket business cluster email instance name org page project
service shop store team user projekt projet proyecto projeto progetto
`)

/** "Example" in the large languages, and the made-up parties of manuals and of security advice. */
export const exampleWords: WordSet = wordSet(`
beispiel exemple ejemplo exemplo esempio voorbeeld przykład przyklad příklad priklad
exempel eksempel örnek ornek contoh
sample placeholder something somewhere acme contoso xyz xxx evil attacker malicious
`)

/** What people type to try a linker. They expect a link, so these are no stand-ins. */
export const testNames: WordSet = wordSet('example foo bar test abc')

// The words around a candidate that say what it is, in English and a few other large languages.

/** Before a site, and hardly ever before a file: `visit example.sh`, `our website is example.rs`. */
export const siteBefore: RegExp = /\b(visit|website)( is)?:? +$/i

/** After a site: `the example.run website`. Not where that word starts an address of its own. */
export const siteAfter: RegExp = /^ +(website|site|domain)\b(?![^ ,)]\S)/i

/** Before any place at all: `a chart on example.app`. */
export const prepositionBefore: RegExp = /(^|[ (])(at|on|via|auf|sur|на) +$/i

/** A word or two before a French noun or adjective in the plural, or `.es` of the last one. */
export const frenchPlural: RegExp = /\b(aux|[cdl]?es|[nv]os|sont|tous),? (\S+ )?$/i

/** Before a place that a reader is sent to: `sign in at ledger.example.com`. */
export const placeBefore: RegExp = /(^|[ (])(at|on|via|see|go to|auf|sur|на):? +$/i

/** Before and after a name in an API: `the annotation tides.io/ttl`, `the tides.io API group`. */
export const apiWordBefore: RegExp = /\b(annotation|label|API group)s?:?[ "“'(]+$/i
export const apiWordAfter: RegExp = /^[ "”']+(annotation|label|API group)s?\b/i

/** Words of those who set up a network. 域名 is "domain name". A "port of" something is a program. */
export const networkWord: RegExp =
  /(?<![\w.-])(DNS|CNAME|MX|TXT|SMTP|[Rr]esolve[dsr]?|firewall|allowlist|whitelist|[Pp]roxy|[Pp]ort(?! of\b))\b|域名/
