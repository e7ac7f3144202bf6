// FUZZ_RUNS and FUZZ_SEED turn the quick, seeded properties into a fuzzer: `npm run fuzz`.
import fc from 'fast-check'
import {vi} from 'vitest'

const parameters = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 400),
  seed: Number(process.env.FUZZ_SEED ?? 58)
}
if (process.env.FUZZ_RUNS) vi.setConfig({testTimeout: 0})

export const check = (arbitrary, predicate) =>
  fc.assert(fc.property(arbitrary, predicate), parameters)

export const oneOf = (list) => fc.constantFrom(...list)

/** Draws the inputs up front, for a property that checks them all in one batch. */
export const sample = (arbitrary) => fc.sample(arbitrary, parameters)
