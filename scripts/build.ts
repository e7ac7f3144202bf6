// Bundles the entries and the chunks that they share: Node loads that several times as fast as many
// small modules. The generated tables are a file of their own, since browsers get a smaller one.
import {readFile, rm, writeFile} from 'node:fs/promises'
import {type BuildOptions, build, type Plugin} from 'esbuild'
import {hashWords} from './hash-words.js'

const generated = /[\\/]generated[\\/]/

const tablesApart: Plugin = {
  name: 'tables-apart',
  setup({onResolve}) {
    onResolve({filter: generated}, () => ({path: './tables.js', external: true}))
  }
}

const hashTables: Plugin = {
  name: 'hash-tables',
  setup({onLoad}) {
    onLoad({filter: generated}, async ({path}) => {
      const hashed = (await readFile(path, 'utf8')).replace(
        /wordSet\(`([^`]*)`\)/g,
        (_, list: string) => {
          const [gaps, seed] = hashWords(list.trim().split(/\s+/))
          return `hashedSet(${JSON.stringify(gaps)}, ${seed})`
        }
      )
      return {contents: `import {hashedSet} from '../hashed-set.js'\n${hashed}`, loader: 'ts'}
    })
  }
}

/**
 * Fields that never leave the package. A user's minifier cannot know that, so they are shortened
 * here. The source maps keep their names, and test/cli/built.test.ts shows that nothing broke.
 */
const innerFields =
  `after alignment anchors asWritten childrenOf codeWords context continuations depth edits escapes
exposed fault first followsListDash followsMarkup formattingEdges hasInCode hasMarkupAfterColon hostEnd
hosts hostsAndParents hostStart innerQuote isDisabled isInterrupted labels lastCharacter lines lineStarts linksTo markerOf markers
markup mayBeInAddress node nodes normalizedHost openTags others page parent part placeholders regions
role segments settings tld tldKind tooDeep treatment treatments triggers unlinkable userStart`.split(
    /\s/
  )

const entries = ['index', 'satteri', 'summary']
const common: BuildOptions = {bundle: true, packages: 'external', format: 'esm', target: 'es2022'}
const tables: BuildOptions = {
  ...common,
  stdin: {
    contents: "export * from './tlds.js'; export * from './sites.js'",
    resolveDir: 'src/find/data/generated'
  }
}

await rm('dist', {recursive: true, force: true})
await build({
  ...common,
  entryPoints: entries.map((name) => `src/${name}.ts`),
  outdir: 'dist',
  splitting: true,
  sourcemap: true,
  mangleProps: new RegExp(`^(${innerFields.join('|')})$`),
  plugins: [tablesApart]
})
await build({...tables, outfile: 'dist/tables.js'})
await build({...tables, outfile: 'dist/tables.browser.js', plugins: [hashTables]})

// esbuild imports a chunk for its side effects. It has none, so users' bundlers would warn of that.
for (const path of entries.map((name) => `dist/${name}.js`)) {
  await writeFile(path, (await readFile(path, 'utf8')).replace(/^import "\.\/chunk.*/gm, ''))
}
