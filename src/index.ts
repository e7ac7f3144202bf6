export type {Match} from './core/match.js'
export {
  classic,
  type Format,
  type Formatted,
  type NodeTest,
  type Options,
  type Verdict
} from './core/options.js'
export type {Change, Reason} from './core/reasons.js'
export type {VerdictFields} from './core/verdict-fields.js'
export {type Explanation, explainLinks, findLinks} from './find/plain-text.js'
export type * from './mdast/nodes/data.js'
export {remarkBareLinks as default} from './plugin.js'
