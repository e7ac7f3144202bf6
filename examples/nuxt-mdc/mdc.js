import remarkBareLinks from 'remark-bare-links'
import options from './bare-links.json' with {type: 'json'}

export const remark = {
  plugins: {'remark-bare-links': {instance: remarkBareLinks, options}}
}
