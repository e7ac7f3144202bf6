// Bundles each entry into one file, which Node loads several times as fast as many small modules.
import {rm} from 'node:fs/promises'
import {build} from 'esbuild'

await rm('dist', {recursive: true, force: true})
await build({
  entryPoints: ['src/index.ts', 'src/satteri.ts', 'src/summary.ts', 'src/cli.ts'],
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  format: 'esm',
  target: 'es2022'
})
