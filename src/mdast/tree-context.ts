import type {VerdictFields} from '../core/verdict-fields.js'
import type {ReadContext} from './read/read-context.js'
import type {Position} from './source/source.js'
import type {WriteContext} from './write/write-context.js'

/** One document, and what its processor (remark or satteri) does for the tree code. */
export interface Context extends ReadContext, WriteContext {
  /** Puts a message on the document. An error is thrown too. */
  report(level: 'info' | 'warning' | 'error', text: string, details: MessageDetails): void
}

export interface MessageDetails extends VerdictFields {
  ruleId: string
  place?: Position | undefined
  /** The text that the message is about. */
  actual?: string
  cause?: Error
}
