import type {Nodes} from 'mdast'
import type {Source} from '../source/source.js'

/** What changing a tree takes. satteri's nodes are read-only, so its context makes each change. */
export interface WriteContext {
  source: Source
  setField(node: Nodes, field: string, value: unknown): void
  /** Sets an attribute of a JSX element or a directive. */
  setAttribute(node: Nodes, name: string, value: string): void
}
