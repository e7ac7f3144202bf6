import type {Nodes} from 'mdast'
import {lazy} from '../../core/lazy.js'
import type {Page} from '../../core/page.js'
import type {Settings} from '../../core/settings.js'
import {findLinkedNodes} from '../page/written-links.js'
import {type Source, toSource} from '../source/source.js'
import {type FirstLinks, findFirstLinks} from './first-links.js'
import {findLooseComments, type LooseComment} from './loose-comments.js'
import {toPage} from './page-evidence.js'

/** What reading a tree takes. */
export interface ReadContext {
  settings: Settings
  source: Source
  page: Page
  looseComments: LooseComment[]
  /** Has each text node that is inside a written link. */
  linkedNodes(): ReadonlySet<Nodes>
  /** Only with `once`. */
  firstLinks: FirstLinks | undefined
}

export function toReadContext(tree: Nodes, file: string, settings: Settings): ReadContext {
  const source = toSource(file)
  return {
    settings,
    source,
    page: toPage(tree, source),
    looseComments: findLooseComments(tree, source),
    linkedNodes: lazy(() => findLinkedNodes(tree)),
    firstLinks: settings.once ? findFirstLinks(tree) : undefined
  }
}
