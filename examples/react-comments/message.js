import {createElement} from 'react'
import Markdown from 'react-markdown'
import remarkBareLinks from 'remark-bare-links'
import remarkGfm from 'remark-gfm'

const options = {
  gfmLiterals: 'redo',
  // react-markdown would give an `ftp:` link an empty target.
  schemes: ['http', 'https', 'mailto']
}
const remarkPlugins = [remarkGfm, [remarkBareLinks, options]]

// This component renders every link, including the explicit links that `format` never sees.
const components = {a: ({node, ...props}) => createElement('a', {...props, rel: 'nofollow ugc'})}

// Half of `https://github.com` is `https://github.co`, so links wait until the text has arrived.
const withoutLinks = {disallowedElements: ['a'], unwrapDisallowed: true}

export function Message({text, isStreaming}) {
  return createElement(
    Markdown,
    {remarkPlugins, components, ...(isStreaming && withoutLinks)},
    text
  )
}
