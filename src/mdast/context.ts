import type {Parent, RootContent} from 'mdast'
import type {Settings} from '../core/settings.js'
import type {Position, Source} from './source/source.js'

/** One document, and what its processor (remark or satteri) does for the tree code. */
export interface Context {
  settings: Settings
  source: Source
  setChildren(parent: Parent, children: RootContent[]): void
  /** Puts a message on the document. An error is thrown too. */
  report(level: 'info' | 'warning' | 'error', text: string, details: MessageDetails): void
}

interface MessageDetails {
  ruleId: string
  place?: Position | undefined
  /** The text that the message is about. */
  actual?: string
  cause?: Error
}
