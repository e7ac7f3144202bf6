// The words that authors make stand-ins of. The counts hold too few, and in English only, so these
// lists are model-labelled. A word is here for its kind, never because one page holds it.
import {toWords, type WordSet, wordSet} from './word-set.js'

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
export const trialNames: WordSet = wordSet('example foo bar test abc')
