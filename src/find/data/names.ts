// Names that tell code from sites. The lists are model-labelled, from what is common across
// languages and frameworks. A word belongs here for its kind, never because one page holds it.
import {type WordSet, wordSet} from './word-set.js'

/** First words of code: receivers, standard libraries, and the stems of well-known files. */
export const codeRoots: WordSet = wordSet(`ado akka android args asp astropy cfg
changelog cls com conf config configure console ctx docker-compose dockerfile document env java javax
jenkinsfile json kotlin lib license locale makefile manifest messages np numpy obj opts org os pandas params pd
process props readme req requirements res scala scipy self settings skimage spring std sys system tf
this tls torch vb webpack window`)

/** Nouns that programs use for variables and files, and words that often end a sentence. */
export const commonNames: WordSet = wordSet(`account action admin again agent api app
arg array article asset attr attribute author base best block body branch browser bucket build cache
category cell channel checkpoint child class client cluster column command company component
container content context core current customer data database dataset default demo device disk doc
domain done element entity entry enum err error event field file form frame func function group handler
here host image index info init input install instance item job key label layer link list log logger
logging logo main member message meta metadata method model module namespace network node note now
object option options order org out output owner package page param parent path person pkg platform
player plugin pod policy port post product profile project property query record repo repository
request resource response result role root route row rule run runtime schema script server service
session setup site source spec src start state step store string table tag target task team template
test tests that them theme then there thing thread time token too tool type user util utils value var
vector version view volume weights well work works yes`)

/** File extensions that a second one often follows, for a template, language or compression. */
export const innerExtensions: WordSet = wordSet(
  'cfg cmake conf css html js json md pc py sh spec svg tar txt xml yaml yml'
)

/** What a country's registry puts before its TLD: `com.pl`, `co.rs`, `gob.mx`. */
export const registryLevels: WordSet = wordSet('ac co com edu go gob gouv gov ne net or org')

/** Subdomains that sites have and code seldom starts with. */
export const webSubdomains: WordSet = wordSet(
  'blog cdn community developer docs forum ftp mail shop status support wiki'
)

/** Sites that any developer knows, and hosting suffixes, whose TLD alone would not do. */
export const knownSites: WordSet = wordSet(`aka.ms archive.is astro.build brew.sh
bsky.app bun.sh crt.sh deno.land dev.to docs.rs esm.sh fb.me forms.gle g.co go.dev goo.gl hex.pm matrix.to
rustup.rs sr.ht t.co t.me wa.me web.dev x.ai
netlify.app ngrok.app notion.site notion.so now.sh railway.app streamlit.app surge.sh vercel.app`)
