import type {Page} from '../../core/page.js'
import type {Settings} from '../../core/settings.js'
import type {Source} from '../source/source.js'

/** What reading a tree takes. */
export interface ReadContext {
  settings: Settings
  source: Source
  page: Page
}
