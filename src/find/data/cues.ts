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
