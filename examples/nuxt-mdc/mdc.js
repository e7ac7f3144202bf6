import remarkBareLinks from 'remark-bare-links'

export const remark = {
  plugins: {'remark-bare-links': {instance: remarkBareLinks}}
}
