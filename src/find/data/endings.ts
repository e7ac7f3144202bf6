// IANA's endings, sorted by what else each can be. The sorting is model-labelled, from a reading of
// the whole list. An TLD on no list counts as `named` from four letters up, else as a `word`.
import {type WordSet, wordSet} from './word-set.js'

/** Busy endings that are seldom a word or an extension. Enough, unless the name is plainly code. */
export const clearTlds: WordSet = wordSet(`ar au bg biz br ca ch cn cz de dk ee es eu fi
fm fr gg gr hk hr hu ie il io ir jp ke kr kz lu lv mx net ng nl nz ph ro ru se sg si sk tr tv tw ua
uk vn za`)

/** Popular for sites, and at times a word or property. Enough on an ordinary name. */
export const namedTlds: WordSet = wordSet(`ae ai at be bzh cl co dev eus fyi icu in int it
lol lt ly me ngo no nyc pe pt us wtf xyz`)

/** As often a word as a site. A preposition before an ordinary name tips the scale. */
export const wordTlds: WordSet = wordSet(`bank care chat codes design education exchange
express family farm fund game guide health help house land legal life link market media money
music network page party press school science site software store systems team today tools trade
training travel vision work works world zone`)

/** Common as a property, method, module or unit of configuration. They need real evidence. */
export const propertyTlds: WordSet = wordSet(`ads amazon analytics android apple audio
author auto aws azure band bar bid black blue book booking box broker build builders business call
camera cards case cash center channel chrome circle cisco city cleaning click company compare
computer contact country coupon courses credit data date day deal degree delivery delta direct
directory discount discover docs domains dot download drive email energy events exposed fail fast
feedback final fire fit foo free gap global gmail google graphics green group here host hosting hot
how id jobs lease like limited management map menu microsoft mini mobile movie new next now observer
office open oracle orange parts pay phone photo photos pictures pid pin ping pk place play plus post
prime prod promo properties property protection radio read red rent repair report rest room run safe
sale save search seat secure security seek select services sharp shell show skin song spot star
storage stream style support tab target tax tel tickets top total trust video vote watch weather win
windows you youtube zero`)

/** File extensions that people write about. They need the strongest evidence. */
export const fileExtensions: WordSet = wordSet(`ac am as bb bz cab cc cf cr cu dds do
gd gs inc java la lds man md mk ml mm mo mov ms nc nf ninja pl pm prof ps pub py re rs sas sc sh so st sv
tf tt zip`)
