// `npm run size`: the package as a browser gets it, with its dependencies, minified and gzipped.
import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'

/** Fails above this, so that growth is a decision. docs/figures.md says why it is not the goal. */
const limit = 22_000
const goal = 16_000

async function bytesOf(contents) {
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: '.'},
    bundle: true,
    minify: true,
    charset: 'utf8',
    format: 'esm',
    platform: 'browser',
    write: false
  })
  return gzipSync(outputFiles[0].contents, {level: 9}).length
}

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`
const whole = await bytesOf(
  "export * from 'remark-bare-links'; export {default} from 'remark-bare-links'"
)
const finder = await bytesOf("export {findLinks} from 'remark-bare-links'")
const table = await bytesOf("export * from './src/find/data/delegated.ts'")

console.log(
  `Everything:      ${kilobytes(whole)} (limit ${kilobytes(limit)}, goal ${kilobytes(goal)})`
)
console.log(`findLinks alone: ${kilobytes(finder)}`)
console.log(`IANA's endings:  ${kilobytes(table)} of each`)
if (whole > goal) console.log(`The goal is missed by ${kilobytes(whole - goal)}.`)
if (whole > limit) process.exitCode = 1
