import type {Root} from 'mdast'
import {toSettings} from './options/settings.js'
import type {Options} from './options/types.js'
import {linkTree} from './transform/walk.js'

// This empty export gives users of this entry the types of the fields that we add to nodes.

/** The part of satteri's context that the adapter uses, spelled out so as not to depend on it. */
export interface SatteriContext {
  readonly source: string
  readonly fileURL: {href: string} | undefined
  setField(node: never, key: 'children', value: never): void
  setAttribute?(node: never, name: never, value: never): void
  report(message: {message: string; node?: never; severity: 'warning' | 'info'}): void
}

/** A plugin for satteri's `mdastPlugins`. */
export interface SatteriPlugin {
  name: string
  options: {position: true}
  before(root: Readonly<Root>, context: SatteriContext): void
}

/** remark-bare-links for satteri, Astro's default Markdown processor. It takes the same options. */
export default function satteriBareLinks(options?: Readonly<Options> | null): SatteriPlugin {
  const settings = toSettings(options ?? {})
  return {
    name: 'remark-bare-links',
    options: {position: true},
    // The whole tree at once: raw tags and split addresses reach across nodes.
    before(root, context) {
      linkTree(root, context.source, settings, {
        setField: (node, field, value) =>
          context.setField(node as never, field as never, value as never),
        setAttribute: (node, name, value) =>
          context.setAttribute?.(node as never, name as never, value as never),
        report(level, text, {place, cause}) {
          const point = place ? `${place.start.line}:${place.start.column}` : undefined
          const where = [context.fileURL?.href, point].filter(Boolean).join(':')
          const message = where ? `${where}: ${text}` : text
          if (level === 'error') throw new Error(message, {cause})
          context.report({message, severity: level})
        }
      })
    }
  }
}
