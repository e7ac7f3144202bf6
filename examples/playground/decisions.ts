// Turns the plugin's messages into the items of the Decisions list.

import type {Element, Properties} from 'hast'
import type {VFileMessage} from 'vfile-message'
import type {Reversal} from './reversals.js'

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

/**
 * Renders one plugin message as a list item. Text between backticks in it is shown as code. The
 * first such text is the address, which becomes a button if a verdict can reverse the decision.
 */
export function toDecision(message: VFileMessage, reversal?: Reversal): Element {
  const {line = 1, column = 1, reason, ruleId = '', newLink} = message
  const texts = reason.split('`')
  const parts = texts.map((text, index) => (index % 2 ? element('code', [text]) : text))
  if (reversal) {
    const {key: dataKey, verdict: dataVerdict} = reversal
    const title = newLink ? 'Make it text' : 'Make it a link'
    // The focus returns to this ID, so it must not pass to another address when a row vanishes.
    const id = `decision-${line}-${column}`
    parts[1] = element('button', texts.slice(1, 2), {id, title, dataKey, dataVerdict})
  }
  const target = newLink ? [element('samp', [`→ ${newLink.url}`])] : []
  return element('li', [
    element('span', [`${line}:${column}`]),
    element('span', [...parts, ' ', element('small', [ruleId]), ...target])
  ])
}
