'use client'

import {useEffect, useState} from 'react'

export function Card({href, children}) {
  return <a href={href}>{children}</a>
}

/** It uses its children as a string, so they must stay text. */
export function CopyButton({children}) {
  const [isReady, setReady] = useState(false)
  useEffect(() => setReady(true), [])
  const text = [children].flat().join('')
  const copy = () => navigator.clipboard.writeText(text)
  return (
    <button type="button" disabled={!isReady} onClick={copy}>
      {`Copy ${text}`}
    </button>
  )
}
