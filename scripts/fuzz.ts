// `npm run fuzz [RUNS] [SEED]` runs the property tests with more cases than usual and a new seed.

import {spawnSync} from 'node:child_process'

const [runs = '15000', seed = String(Date.now() % 1e9)] = process.argv.slice(2)
console.log(`To repeat this run: npm run fuzz ${runs} ${seed}`)

const vitest = ['node_modules/vitest/vitest.mjs', 'run', 'test/properties/']
const {status} = spawnSync(process.execPath, vitest, {
  stdio: 'inherit',
  env: {...process.env, FUZZ_RUNS: runs, FUZZ_SEED: seed}
})
process.exitCode = status ?? 1
