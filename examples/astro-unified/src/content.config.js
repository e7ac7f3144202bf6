import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'

const guides = defineCollection({loader: glob({pattern: '*.md', base: 'src/content/guides'})})

export const collections = {guides}
