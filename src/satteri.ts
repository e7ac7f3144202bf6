// The entry point for satteri, Astro's default Markdown processor. It runs the same transform as
// the remark plugin, through satteri's plugin API.

import type {Nodes, Parents, Root} from 'mdast'
import {toSettings} from './options/settings.js'
import type {Options} from './options/types.js'
import {collect, collectedTypes, startCollection, toShortlist} from './transform/shortlist.js'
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
  parent(node: never): unknown
  indexOf(node: never): number | undefined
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
  after(root: Readonly<Root>, context: SatteriContext): void
}

/**
 * Creates the plugin for satteri, Astro's default Markdown processor. The options are the same as
 * for the remark plugin.
 */
export default function satteriBareLinks(options?: Readonly<Options> | null): SatteriPlugin {
  const settings = toSettings(options ?? {})
  // satteri runs a plugin's visitors and its `after` hook in one go, so pages never share this.
  let collection = startCollection()
  const visit = (node: Nodes): void => collect(node, collection, settings)
  return {
    name: 'remark-bare-links',
    options: {position: true},
    bareLinks: options,
    bareLinkFunctions: Object.values(options ?? {})
      .flat()
      .filter((value) => typeof value === 'function')
      .map(String),
    ...Object.fromEntries(collectedTypes.map((type) => [type, visit])),
    // One address or one raw HTML element can span several nodes, so the linking waits for the end.
    after(visitedRoot, context) {
      const {root, shortlist, evidence} = toShortlist(collection, visitedRoot, {
        parentOf: (node) => context.parent(node as never) as Parents | undefined,
        indexOf: (node) => context.indexOf(node as never) as number
      })
      collection = startCollection()
      linkTree(root, context.source, settings, {
        // An email address to hide can be in a node of any type.
        shortlist: settings.emails === 'hide' ? undefined : shortlist,
        evidence,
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
