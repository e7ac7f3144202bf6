// The words around a candidate that say what it is, in English and a few other large languages.

/** Before a site, and hardly ever before a file: `visit example.sh`, `our website is example.rs`. */
export const siteBefore: RegExp =
  /(\b(visit(ing|e|ez|a)?|besuchen?( sie)?|acesse|(web ?)?site|webseite|homepage|domain|stron(a|ie))( is| at)?|сайте?|网站|官网|サイト):?\s*["“(]?$/i

/** After a site: `the example.run website`. Not where the word starts an address of its own. */
export const siteAfter: RegExp = /^\s+((web ?)?site|homepage|domain)(?![^\s,)]\S|\w)/i

/** Before a site or a file, but not before a property: `hosted at example.run`. */
export const placeBefore: RegExp =
  /\b((go|head|browse)( over)? to|check out|(available|hosted|live|online|sign up|register) (at|on))\s+$/i

/** Before any place at all: `a chart on example.app`. */
export const prepositionBefore: RegExp = /(^|[\s(])(at|on|via|try|auf|unter|sur|на)\s+$/i

/** After code: `the tracker.info method`. */
export const codeAfter: RegExp =
  /^\s+(api group|attribute|branch|class|field|file|flag|function|method|module|namespace|property|script|setting|variable)(?![^\s,)]\S|\w)/i
