// A remark plugin that wraps each reported lookalike in `<mark>`, with its reason beside it.

export function markLookalikes() {
  return (tree, file) => {
    const lookalikes = file.messages.filter(
      ({reason, actual}) => actual && reason.startsWith('Left')
    )
    markChildren(tree, lookalikes, 0, file.value.length)
  }
}

/** GFM drops some positions, so a node without one may lie anywhere between its neighbours. */
function markChildren(parent, lookalikes, parentStart, parentEnd) {
  let previousEnd = parentStart
  let pending = lookalikes
  parent.children = parent.children.flatMap((node) => {
    const start = node.position?.start.offset ?? previousEnd
    const end = node.position?.end.offset ?? parentEnd
    previousEnd = node.position?.end.offset ?? previousEnd
    const inside = pending.filter(
      ({place}) => place.start.offset >= start && place.start.offset < end
    )
    if (inside.length === 0 || node.type === 'link') return node
    if (node.children) markChildren(node, inside, start, end)
    if (node.type !== 'text') return node
    const [nodes, marked] = splitText(node.value, inside, start)
    pending = pending.filter((lookalike) => !marked.has(lookalike))
    return nodes
  })
}

/** Decoding only shortens text, so each lookalike is at or before its offset in the source. */
function splitText(value, lookalikes, start) {
  const nodes = []
  const marked = new Set()
  let rest = value
  for (const lookalike of lookalikes.toReversed()) {
    const {actual, place, ruleId} = lookalike
    const index = rest.lastIndexOf(actual, place.start.offset - start)
    if (index === -1) continue
    nodes.push(text(rest.slice(index + actual.length)), wrap('small', ruleId), wrap('mark', actual))
    marked.add(lookalike)
    rest = rest.slice(0, index)
  }
  return [[text(rest), ...nodes.reverse()], marked]
}

function text(value) {
  return {type: 'text', value}
}

function wrap(hName, value) {
  return {type: 'emphasis', data: {hName}, children: [text(value)]}
}
