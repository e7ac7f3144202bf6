import {createElement} from 'react'
import remarkBareLinks from 'remark-bare-links'
import {defaultRemarkPlugins, Streamdown} from 'streamdown'

// Streamdown blocks `ftp:`, and would mark such a link as blocked.
const options = {gfmLiterals: 'redo', schemes: ['http', 'https', 'mailto']}
const plain = Object.values(defaultRemarkPlugins)
const linking = [...plain, [remarkBareLinks, options]]

// Half of `john.deer@example.com` is a host, so links wait until the text has arrived.
export function Answer({text, isStreaming, ...props}) {
  const remarkPlugins = isStreaming ? plain : linking
  return createElement(Streamdown, {...props, key: isStreaming, remarkPlugins}, text)
}
