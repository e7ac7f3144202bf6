// All that the tree code knows of one document.
import type {Nodes} from 'mdast'
import {lazy} from '../core/lazy.js'
import type {Settings} from '../core/settings.js'
import type {VerdictFields} from '../core/verdict-fields.js'
import type {ReadContext} from './flat/read-context.js'
import {holdsMailbox} from './hide/possible-mailboxes.js'
import {setAttribute} from './nodes/attributes.js'
import {type FirstLinks, findFirstLinks} from './page/first-links.js'
import {toPage} from './page/page-evidence.js'
import {findLinkedNodes} from './page/written-links.js'
import {findLooseComments} from './regions/loose-comments.js'
import {type Position, toSource} from './source/source.js'
import type {WriteContext} from './write/replace.js'

/** What remark, satteri or the command does for the tree code. By default, nodes change in place. */
export interface Host extends Partial<Omit<WriteContext, 'source'>> {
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

export interface Context extends ReadContext, WriteContext, Pick<Host, 'report'> {
  /** Has each text node that is inside a written link. */
  linkedNodes(): ReadonlySet<Nodes>
  /** Only with `once`. */
  firstLinks: FirstLinks | undefined
}

export function toContext(tree: Nodes, file: string, settings: Settings, host: Host): Context {
  const source = toSource(file)
  return {
    settings,
    source,
    page: toPage(tree, source),
    looseComments: findLooseComments(tree, source),
    holdsMailbox,
    linkedNodes: lazy(() => findLinkedNodes(tree)),
    firstLinks: settings.once ? findFirstLinks(tree) : undefined,
    setField: Reflect.set,
    setAttribute,
    ...host
  }
}
