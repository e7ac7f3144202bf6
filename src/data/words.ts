// Word lists and patterns that help to tell addresses from other text. Unlike the tables in
// generated/, they are not computed from data. There are four groups, in this order:
// - Top-level domains (TLDs). These were picked by hand for their history, which data cannot show.
// - Names that suggest code or a server, such as `self` and `smtp`. No data set lists them, so they
//   are model-labelled: a language model chose names that are common across languages.
// - Parts of placeholder domains, such as `yourcompany.com`. The data has only a few, all in
//   English, so a language model chose these too.
// - Words near an address that show what it is, such as "visit", in a few major languages.
//
// Add a word only if it fits the description of its list, never just to fix one page.

import {toWords, type WordSet, wordSet} from './word-set.js'

/**
 * The generic top-level domains of the early web. They are so familiar that a hyphen after one is
 * taken as the end of the host. For example, in `example.com-based`, only `example.com` is linked.
 */
export const earlyTlds: WordSet = wordSet('biz com edu gov info int mil net org')

/**
 * The top-level domains that almost always mark a web address. For example, `data.com` counts as a
 * host, although `data` is a common variable name.
 */
export const genericTlds: WordSet = wordSet('com edu gov mil org')

/**
 * Top-level domains that are rarely in the middle of a host. A dot after one may therefore end a
 * sentence, even if no space follows: `www.example.com.Then`.
 */
export const sentenceEndTlds: WordSet = wordSet('cn com edu gov io jp kr net org tw')

/**
 * Words that mark a dotted name as code when they come first: common objects (`self`), standard
 * libraries (`java`) and the names of well-known files (`readme`).
 */
export const codeRoots: WordSet = wordSet(`
android args asp astropy config console ctx docker-compose document env java javax json kotlin
license microsoft os pandas params process props readme req res scala scipy self settings skimage
std sys system tf this torch window windows
`)

/**
 * Words that often come before a dot in text that is not an address. Some are names of variables or
 * files (`user.id`). Others often end a sentence (`thank you.It`).
 */
export const commonNames: WordSet = wordSet(`
api app arr array build client conf context core country data database dataset device error event
file host image index info item lang language list locale log logger logging logo main message mode
model module name node object options package page player plugin project ref region request response
result server service session site state store str string tel test that them there time type user
utils value version web well work you
`)

/**
 * Subdomains that name a server's protocol or role, like the `smtp` in `smtp.example.com`. This
 * list is written by hand, because the generated `machineLabels` list lacks most of these words.
 */
export const serverWords: WordSet = wordSet(`
api cdn static gateway proxy relay endpoint internal server db
mail smtp imap pop mx ns dns ntp stun turn sip ldap ssh sftp vpn mqtt grpc rpc ws
`)

/**
 * Words that start a placeholder domain such as `yoursite.com`. They count even if other words come
 * before the noun, like the `great` in `yourgreatsite.com`.
 */
export const englishPossessives: readonly string[] = toWords('my your')

/**
 * Words that can start a placeholder domain, such as `another` in `anothersite.com`. A noun such as
 * `site` must follow directly. The English words come first. The rest mean "my" or "your" in
 * German, French, Spanish, Portuguese, Italian, Dutch, Polish and Russian.
 */
export const determiners: readonly string[] = toWords(`
our some any other another new old custom test sample example
mein meine dein deine ihr ihre mon ma votre mi tu su meu minha seu sua mio tuo tua ilmio iltuo
mijn jouw uw moja twoja мой ваш
`)

const addressWords = `
domain subdomain website hostname username domaine dominio domínio domein domena домен webseite`

/**
 * Nouns such as "domain" and "website" in several languages. A name that ends in one of them, such
 * as `parkeddomain.com`, is treated as a placeholder. The list has only nouns that do not occur at
 * the end of unrelated words.
 */
export const addressNouns: WordSet = wordSet(addressWords)

/** Generic nouns that are a placeholder domain on their own: `domain.com`, `empresa.es`. */
export const placeholderNouns: WordSet = wordSet(`${addressWords}
site company organization corp server proxy host url tenant sitio sito seite strona сайт
firma empresa entreprise azienda bedrijf serveur servidor
`)

/**
 * Nouns that make a placeholder domain together with a word such as "my" or "your": `myapp.com`,
 * `your-blog.com`. The noun alone is not enough, because `blog.com` may be a real website.
 */
export const ownedNouns: WordSet = wordSet(`
account api app application blog brand bucket business cluster email instance name org page project
service shop store team user projekt projet proyecto projeto progetto
`)

/**
 * Words that mark a domain as a placeholder: "example" in major languages, and the made-up names
 * that manuals and security advice use, such as `contoso` and `attacker`.
 */
export const exampleWords: WordSet = wordSet(`
beispiel exemple ejemplo exemplo esempio voorbeeld przykład przyklad příklad priklad
exempel eksempel örnek ornek contoh
sample placeholder something somewhere acme contoso xyz xxx evil attacker malicious
`)

/**
 * Names that people type to try out an autolinker, as in `foo.com`. Those people expect a link, so
 * these names are not treated as placeholders.
 */
export const testNames: WordSet = wordSet('example foo bar test abc')

/**
 * Matches words that come before a website but hardly ever before a file name: `visit example.sh`,
 * `our website is example.rs`.
 */
export const siteBefore: RegExp = /\b(visit|website)( is)?:? +$/i

/**
 * Matches "website", "site" or "domain" after an address, as in `the example.run website`. It does
 * not match the start of another address, such as `site.com`.
 */
export const siteAfter: RegExp = /^ +(website|site|domain)\b(?![^ ,)]\S)/i

/** Matches a preposition of place just before an address, as in `a chart on example.app`. */
export const prepositionBefore: RegExp = /(^|[ (])(at|on|via|auf|sur|на) +$/i

/**
 * Matches text with a French plural, such as `les`, in its last two words. After a plural, text
 * that looks like a host may be a gender-inclusive French word, like `élu.es` in `les élu.es`.
 */
export const frenchPlural: RegExp = /\b(aux|[cdl]?es|[nv]os|sont|tous),? (\S+ )?$/i

/** Matches words such as "at" or "go to" just before an address: `sign in at app.example.com`. */
export const placeBefore: RegExp = /(^|[ (])(at|on|via|see|go to|auf|sur|на):? +$/i

/**
 * Matches words that introduce an API identifier. For example, `annotation` in
 * `the annotation tides.io/ttl` shows that `tides.io/ttl` is not a web address.
 */
export const apiWordBefore: RegExp = /\b(annotation|label|API group)s?:?[ "“'(]+$/i
/**
 * Matches words after an address that show it to be a Kubernetes identifier and not a website. In
 * `the tides.io API group`, it matches ` API group`.
 */
export const apiWordAfter: RegExp = /^[ "”']+(annotation|label|API group)s?\b/i

/**
 * Matches networking terms, which suggest that a nearby host is a server and not a website. 域名 is
 * Chinese for "domain name". "Port of" is excluded because it refers to ported software.
 */
export const networkWord: RegExp =
  /(?<![\w.-])(DNS|CNAME|MX|TXT|SMTP|[Rr]esolve[dsr]?|firewall|allowlist|whitelist|[Pp]roxy|[Pp]ort(?! of\b))\b|域名/

/**
 * Adjectives that follow a name and a hyphen, as in `example.com-style`. Those that a suffix such as
 * `-ed` or `-ic` gives away are not listed.
 */
export const hyphenatedAdjectives: readonly string[] = toWords(`
aware built compliant esque facing free friendly like made native only ready style wide
`)
