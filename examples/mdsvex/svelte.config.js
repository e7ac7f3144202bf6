import {mdsvex} from 'mdsvex'
import remarkBareLinks from 'remark-bare-links'
import options from './bare-links.json' with {type: 'json'}

export default {
  extensions: ['.svelte', '.svx'],
  preprocess: mdsvex({remarkPlugins: [[remarkBareLinks, options]]})
}
