import {defineConfig} from 'vitest/config'

const minutes = 60_000

function project(name, include, timeout, exclude = []) {
  return {test: {name, include, exclude, testTimeout: timeout, hookTimeout: timeout}}
}

export default defineConfig({
  test: {
    projects: [
      project('unit', ['test/**/*.test.js'], 1 * minutes, ['test/{hosts,playground}/**']),
      project('hosts', ['test/hosts/*.test.js'], 20 * minutes),
      project('playground', ['test/playground/*.test.js'], 1 * minutes)
    ]
  }
})
