import {Card, CopyButton} from './components.jsx'

export const useMDXComponents = () => ({Card, CopyButton})
