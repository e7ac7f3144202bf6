import {mdsvex} from 'mdsvex'
import remarkBareLinks from 'remark-bare-links'

export default {
  extensions: ['.svelte', '.svx'],
  preprocess: mdsvex({remarkPlugins: [[remarkBareLinks, {gfmLiterals: 'redo'}]]})
}
