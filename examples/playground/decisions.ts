// Turns the plugin's messages into the items of the Decisions list.

import type {Element, Properties} from 'hast'
import type {VFileMessage} from 'vfile-message'

function element(
  tagName: string,
  content: Array<Element | string>,
  properties: Properties = {}
): Element {
  const children = content.map((value) =>
    typeof value === 'string' ? {type: 'text' as const, value} : value
  )
  return {type: 'element', tagName, properties, children}
}

/** Renders one plugin message as a list item. Text between backticks in it is shown as code. */
export function toDecision({line = 1, column = 1, reason, ruleId = ''}: VFileMessage): Element {
  const parts = reason.split('`').map((part, index) => (index % 2 ? element('code', [part]) : part))
  return element('li', [
    element('span', [`${line}:${column}`]),
    element('span', [...parts, ' ', element('small', [ruleId])])
  ])
}
