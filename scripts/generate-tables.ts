// `npm run tables` rewrites schema.json and every table in src/data/generated/.

import {writeFileSync} from 'node:fs'
import {generators} from './tables/modules.js'

for (const [path, generate] of Object.entries(generators)) {
  writeFileSync(new URL(`../${path}`, import.meta.url), await generate())
}
