import type {Nodes, Parents, Text} from 'mdast'

/** The part of mdast-util-to-markdown's state that writing text takes. */
interface MarkdownState {
  indexStack: number[]
  safe(value: string, info: object): string
}

/** Has remark-stringify write the backslash again. Other text comes out as it does by default. */
export const optOutToMarkdown: object = {
  handlers: {
    text(node: Text, parent: Parents | undefined, state: MarkdownState, info: object): string {
      const index = state.indexStack.at(-1) ?? 0
      const siblings: Nodes[] = parent?.children ?? []
      const around = {...info, beforeNode: siblings[index - 1], afterNode: siblings[index + 1]}
      const {value} = node
      const offset = node.data?.bareLinkEscape ?? -1
      const escaped = value.charAt(offset)
      if (!/[.:@]/.test(escaped)) return state.safe(value, around)
      const head = state.safe(value.slice(0, offset), {...around, after: '\\'})
      const tail = state.safe(value.slice(offset + 1), {...around, before: escaped})
      return `${head}\\${escaped}${tail}`
    }
  }
}
