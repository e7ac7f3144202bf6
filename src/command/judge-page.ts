// Runs the plugin on one page.
import type {Settings} from '../core/settings.js'
import {linkTree} from '../mdast/walk.js'
import type {ReportedMessage} from '../summary/files.js'
import type {ParsedPage} from './pages/parse.js'

/** The plugin's messages, as plain objects: those of vfile each cost a stack trace. */
export function judgePage({tree, source}: ParsedPage, settings: Settings): ReportedMessage[] {
  const messages: ReportedMessage[] = []
  linkTree(tree, source, settings, {
    report(level, reason, {place, ...fields}) {
      const {line, column} = place?.start ?? {}
      const fatal = level === 'warning' ? false : undefined
      messages.push({reason, line, column, fatal, source: 'remark-bare-links', ...fields})
    }
  })
  return messages
}
