import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import type {Options} from './core/options.js'
import {toSettings} from './find/settings.js'
import {toSource} from './mdast/source/source.js'
import {linkTree} from './mdast/walk.js'
import {optOutToMarkdown} from './mdast/write/to-markdown.js'

/** Turns the addresses typed in prose into links, and leaves their lookalikes alone. */
export const remarkBareLinks: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (
  options
) {
  const settings = toSettings(options ?? {})
  const data = this.data() as {toMarkdownExtensions?: unknown[]}
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), optOutToMarkdown]

  return (tree, file) => {
    linkTree(tree, {
      settings,
      source: toSource(String(file)),
      setChildren(parent, children) {
        parent.children = children
      },
      report(level, text, {ruleId, place, actual, cause}) {
        const details = {source: 'remark-bare-links', ruleId, place, cause}
        if (level === 'error') file.fail(text, details)
        const message = level === 'warning' ? file.message(text, details) : file.info(text, details)
        message.actual = actual
      }
    })
  }
}
