// Names that tell code from sites. No data set has them, so these lists are model-labelled, from
// what is common across languages. A word is here for its kind, never because one page holds it.
import {type WordSet, wordSet} from './word-set.js'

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
