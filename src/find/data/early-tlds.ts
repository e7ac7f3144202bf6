// TLDs that are listed by hand, since it is their history and not a count that sets them apart.
import {type WordSet, wordSet} from './word-set.js'

/** The generic TLDs of the early web. A word that is joined to one is no part of the host. */
export const classicTlds: WordSet = wordSet('biz com edu gov info int mil net org')

/** Nearly nothing but an address ends in one of these, even with a name like `data`. */
export const genericTlds: WordSet = wordSet('com edu gov mil org')

/** So few hosts go on after these that a dot after one may be a full stop with no space. */
export const sentenceEndTlds: WordSet = wordSet('cn com edu gov io jp kr net org tw')
