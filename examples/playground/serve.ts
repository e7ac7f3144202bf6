// `npm run playground` builds the static page into dist/, and serves it on localhost only.

import {fileURLToPath} from 'node:url'
import {context} from 'esbuild'

const site = await context({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: ['index.html', 'main.ts', 'worker.ts', 'style.css'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  // Without this, the Markdown parser decodes `&amp;` with `document`, which a worker lacks.
  conditions: ['worker'],
  loader: {'.html': 'copy', '.md': 'text'}
})

try {
  await site.rebuild()
  const wanted = process.env.PORT ? {port: Number(process.env.PORT)} : {}
  const {port} = await site.serve({host: '127.0.0.1', servedir: 'dist', ...wanted})
  console.log(`The playground is at http://127.0.0.1:${port}/ (Ctrl+C stops it)`)
} catch (error) {
  console.error((error as Error).message)
  process.exit(1)
}
