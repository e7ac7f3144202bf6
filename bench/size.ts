// `npm run size` prints the size of the package in a browser bundle: with its dependencies,
// minified and gzipped. It fails if the size is over the limit.

import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'

/**
 * The most bytes that the gzipped bundle may have, as a guard against accidental growth. If the
 * generated data tables ever push the bundle over this limit, drop their rarest rows.
 */
const limit = 64_000

async function bytesOf(contents: string): Promise<number> {
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: '.'},
    bundle: true,
    minify: true,
    charset: 'utf8',
    format: 'esm',
    platform: 'browser',
    write: false
  })
  return gzipSync(Buffer.concat(outputFiles.map((file) => file.contents)), {level: 9}).length
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`
const whole = await bytesOf(
  "export * from 'remark-bare-links'; export {default} from 'remark-bare-links'"
)
const finder = await bytesOf("export {findLinks} from 'remark-bare-links'")

console.log(`Everything:      ${kilobytes(whole)} (limit ${kilobytes(limit)})`)
console.log(`findLinks alone: ${kilobytes(finder)}`)
if (whole > limit) process.exitCode = 1
