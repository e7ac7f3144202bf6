// Bundles the entries and one chunk that they share: Node loads that several times as fast as many
// small modules.
import {readFile, rm} from 'node:fs/promises'
import {build, type Plugin} from 'esbuild'
import {packWords} from './pack-words.js'

const packTables: Plugin = {
  name: 'pack-tables',
  setup({onLoad}) {
    onLoad({filter: /[\\/]data[\\/]generated[\\/]/}, async ({path}) => {
      const readable = await readFile(path, 'utf8')
      const pack = (_: string, list: string): string =>
        `wordSet('${packWords(list.trim().split(/\s+/))}')`
      return {contents: readable.replace(/wordSet\(`([^`]*)`\)/g, pack), loader: 'ts'}
    })
  }
}

await rm('dist', {recursive: true, force: true})
await build({
  entryPoints: ['src/index.ts', 'src/satteri.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  sourcemap: true,
  packages: 'external',
  format: 'esm',
  target: 'es2022',
  plugins: [packTables]
})
