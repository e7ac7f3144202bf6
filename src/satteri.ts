// The entry point for satteri, Astro's default Markdown processor. It runs the same transform as
// the remark plugin, through satteri's plugin API.

import type {Root} from 'mdast'
import {toSettings} from './options/settings.js'
import type {Options} from './options/types.js'
import {linkTree} from './transform/walk.js'

// This empty export loads the types of the plugin's extra node fields, such as `data.bareLink`.
export type {} from './core/fields.js'

/**
 * The parts of satteri's plugin context that this package uses. They are declared here so that the
 * plugin's types fit whichever version of satteri the site has, and not only the command's.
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
   * The options that were passed to the plugin. Astro caches rendered pages until the JSON of its
   * config changes. This field puts the options in that JSON, so that editing them clears the
   * cache.
   */
  bareLinks?: Readonly<Options> | null | undefined
  /** The source code of the functions among the options, which JSON would otherwise leave out. */
  bareLinkFunctions?: string[]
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
    bareLinkFunctions: Object.values(options ?? {})
      .flat()
      .filter((value) => typeof value === 'function')
      .map(String),
    // The `before` hook receives the whole tree. The plugin needs the whole tree because one
    // address or one raw HTML element can span several nodes.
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
