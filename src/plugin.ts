import type {Root} from 'mdast'
import type {Plugin, Processor} from 'unified'
import {plainText} from './mdast/nodes.js'
import {optOutToMarkdown} from './mdast/opt-out.js'
import {toSource} from './mdast/source.js'
import {linkTree} from './mdast/walk.js'
import type {Options} from './options.js'
import {toSettings} from './settings.js'

/** Turns the addresses typed in prose into links, and leaves their lookalikes alone. */
export const remarkBareLinks: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (
  options
) {
  const settings = toSettings(options ?? {})
  const data = this.data() as {toMarkdownExtensions?: unknown[]}
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), optOutToMarkdown]
  const decodeNamed = namedReferenceDecoder(this)

  return (tree, file) => {
    linkTree(tree, {
      settings,
      source: toSource(String(file), decodeNamed),
      setChildren(parent, children) {
        parent.children = children
      },
      tell(level, text, {ruleId, place, actual, cause}) {
        const details = {source: 'remark-bare-links', ruleId, place, cause}
        if (level === 'error') file.fail(text, details)
        const message = level === 'warning' ? file.message(text, details) : file.info(text, details)
        message.actual = actual
      }
    })
  }
}

/** Asks the parser what `&eacute;` means: it has the table, which is as large as this plugin. */
function namedReferenceDecoder(processor: Processor): (reference: string) => string | undefined {
  const decoded = new Map<string, string | undefined>()
  return (reference) => {
    if (!processor.parser) return undefined
    if (!decoded.has(reference)) {
      const text = plainText(processor.parse(reference) as Root)
      // HTML has a fixed number of names, but made-up ones must not fill the memory.
      if (decoded.size > 5000) decoded.clear()
      decoded.set(reference, text)
    }
    return decoded.get(reference)
  }
}
