import {mdsvex} from 'mdsvex'
import remarkBareLinks from 'remark-bare-links'

// Without `'redo'`, mdsvex's own link on an email address takes in the full stop after it.
const options = {gfmLiterals: 'redo'}

export default {
  extensions: ['.svelte', '.svx'],
  preprocess: mdsvex({remarkPlugins: [[remarkBareLinks, options]]})
}
