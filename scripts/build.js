// Bundles src/ into dist/. Node loads one module several times as fast as thirty small ones.
import {rm} from 'node:fs/promises'
import {build} from 'esbuild'

await rm('dist', {recursive: true, force: true})
await build({
  entryPoints: ['src/index.ts', 'src/satteri.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  target: 'es2022'
})
