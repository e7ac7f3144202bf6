import type {Page} from '../../core/input.js'
import type {Settings} from '../../core/settings.js'
import type {LooseComment} from '../regions/loose-comments.js'
import type {Source} from '../source/source.js'

/** What reading a tree takes. */
export interface ReadContext {
  settings: Settings
  source: Source
  page: Page
  looseComments: LooseComment[]
  /** Whether `emails: 'hide'` would hide something in the text. */
  holdsMailbox(text: string): boolean
}
