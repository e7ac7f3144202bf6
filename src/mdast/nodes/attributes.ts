// The attributes of JSX elements and directives. JSX has a list of nodes, and a directive an object.
import type {Nodes} from 'mdast'
import type {Named} from './kinds.js'

interface JsxAttribute {
  /** A spread has none. */
  name?: string
  value: unknown
}

export function attributesOf(node: Nodes): Array<[name: string, value: unknown]> {
  const {attributes} = node as Partial<Named>
  if (!Array.isArray(attributes)) return Object.entries(attributes ?? {})
  return attributes.map(({name, value}: JsxAttribute) => [
    typeof name === 'string' ? name : '',
    value
  ])
}

export function setAttribute(node: Nodes, name: string, value: string): void {
  const {attributes} = node as unknown as {attributes: JsxAttribute[] | Record<string, string>}
  if (!Array.isArray(attributes)) attributes[name] = value
  else for (const attribute of attributes) if (attribute.name === name) attribute.value = value
}

/** A JSX attribute is a node, with a position of its own. */
export function attributeNodesOf(node: Nodes): Nodes[] {
  const {attributes} = node as Partial<Named>
  return Array.isArray(attributes) ? attributes : []
}
