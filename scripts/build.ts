// `npm run build` writes the package's JavaScript and type declarations to dist/.

import {execFileSync} from 'node:child_process'
import {cpSync, rmSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join, relative, resolve} from 'node:path'
import {build} from 'esbuild'

const libraryEntries = ['index', 'satteri', 'summary']

function runTsc(...parameters: string[]): string {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'))
  return execFileSync(process.execPath, [join(typescript, 'bin/tsc'), ...parameters], {
    encoding: 'utf8'
  })
}

/**
 * Writes the type declarations to dist/. tsc emits a file for every module, so this keeps only the
 * files that the public entry points import, directly or indirectly.
 */
function writeDeclarations(): void {
  const all = resolve('dist/all-declarations')
  runTsc('--project', 'tsconfig.build.json', '--outDir', all)
  const entries = libraryEntries.map((name) => join(all, `${name}.d.ts`))
  const reachable = runTsc('--ignoreConfig', '--listFilesOnly', '--module', 'nodenext', ...entries)
  for (const file of reachable.trim().split(/\r?\n/)) {
    const path = relative(all, file)
    if (!path.startsWith('..')) cpSync(file, join('dist', path))
  }
  rmSync(all, {recursive: true})
}

rmSync('dist', {recursive: true, force: true})
// Bundle the code, because Node loads a few large files several times faster than many small ones.
// With `splitting`, the entry points share one copy of the code that they have in common.
await build({
  entryPoints: [...libraryEntries, 'cli', 'cli-child'].map((name) => `src/${name}.ts`),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  target: 'es2022'
})
writeDeclarations()
