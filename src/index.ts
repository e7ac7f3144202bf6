// The package's main entry point: the remark plugin, the plain-text API and the public types.

import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import {toSettings} from './options/settings.js'
import type {Options} from './options/types.js'
import {extendToMarkdown} from './output/markdown.js'
import {linkTree} from './transform/walk.js'
import {isHtmlTree} from './tree/nodes.js'

export type {Change, VerdictFields} from './core/fields.js'
export type {Match} from './core/match.js'
export type {Reason} from './core/reasons.js'
export type {Format, Formatted, NodeTest, Options, Verdict} from './options/types.js'
export {classic} from './options/types.js'
export type {Explanation} from './scan/plain-text.js'
export {explainLinks, findLinks} from './scan/plain-text.js'

/**
 * A remark plugin that turns bare URLs and email addresses in prose into links. Text that only
 * looks like an address, such as `README.md`, is left alone.
 */
const remarkBareLinks: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (
  options
) {
  const settings = toSettings(options ?? {})
  extendToMarkdown(this)

  return (tree, file) => {
    if (isHtmlTree(tree)) {
      file.fail(
        'remark-bare-links got HTML, but reads Markdown. Attach it before remark-rehype, or list it among your remark plugins and not your rehype plugins',
        {source: 'remark-bare-links', ruleId: 'html-tree'}
      )
    }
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

export default remarkBareLinks
