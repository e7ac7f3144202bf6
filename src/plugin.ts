import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import type {Options} from './core/options.js'
import {toSettings} from './find/options/to-settings.js'
import {linkTree} from './mdast/walk.js'
import {extendToMarkdown} from './mdast/write/to-markdown.js'

/** Turns the addresses typed in prose into links, and leaves their lookalikes alone. */
export const remarkBareLinks: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (
  options
) {
  const settings = toSettings(options ?? {})
  extendToMarkdown(this)

  return (tree, file) => {
    linkTree(tree, String(file), settings, {
      report(level, text, {ruleId, place, cause, ...fields}) {
        const details = {source: 'remark-bare-links', ruleId, place, cause}
        if (level === 'error') file.fail(text, details)
        Object.assign(
          level === 'warning' ? file.message(text, details) : file.info(text, details),
          fields
        )
      }
    })
  }
}
