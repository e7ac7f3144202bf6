import {createElement} from 'react'
import remarkBareLinks from 'remark-bare-links'
import {defaultRemarkPlugins, Streamdown} from 'streamdown'

const options = {
  gfmLiterals: 'redo',
  // Streamdown blocks `ftp:`, and would mark such a link as blocked.
  schemes: ['http', 'https', 'mailto']
}
const remarkPlugins = [...Object.values(defaultRemarkPlugins), [remarkBareLinks, options]]

// Half of `https://github.com` is `https://github.co`, so links wait until the text has arrived.
const withoutLinks = {disallowedElements: ['a'], unwrapDisallowed: true}

export function Answer({text, isStreaming, ...props}) {
  const settings = {remarkPlugins, ...(isStreaming && withoutLinks)}
  return createElement(Streamdown, {...props, ...settings}, text)
}
