// The entry point for satteri, Astro's default Markdown processor. It runs the same transform as
// the remark plugin, through satteri's plugin API.

import type {Root} from 'mdast'
import {toSettings} from './options/settings.js'
import type {Options} from './options/types.js'
import {linkTree} from './transform/walk.js'

// This export gives users of this entry point the types of the fields that we add to nodes.
export type {} from './core/fields.js'

/**
 * The parts of satteri's plugin context that this package uses. They are declared here so that the
 * package does not have to depend on satteri.
 */
export interface SatteriContext {
  readonly source: string
  readonly fileURL: {href: string} | undefined
  setField(node: never, key: 'children', value: never): void
  setAttribute?(node: never, name: never, value: never): void
  report(message: {message: string; node?: never; severity: 'warning' | 'info'}): void
}

/** A plugin object to put in satteri's `mdastPlugins` option. */
export interface SatteriPlugin {
  name: string
  options: {position: true}
  /**
   * The options that the plugin was created with. Astro reuses rendered pages until the JSON of its
   * config changes, so the options have to be a field for an edit of them to reach the next build.
   */
  bareLinks?: Readonly<Options> | null | undefined
  before(root: Readonly<Root>, context: SatteriContext): void
}

/**
 * Creates the plugin for satteri, Astro's default Markdown processor. The options are the same as
 * for the remark plugin.
 */
export default function satteriBareLinks(options?: Readonly<Options> | null): SatteriPlugin {
  const settings = toSettings(options ?? {})
  return {
    name: 'remark-bare-links',
    options: {position: true},
    bareLinks: options,
    // This hook gets the whole tree at once, which is needed because a raw HTML element, or an
    // address that the parser split up, can span several nodes.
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
