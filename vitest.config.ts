import {defineConfig, type TestProjectConfiguration} from 'vitest/config'

const minutes = 60_000

function project(
  name: string,
  include: string,
  timeout: number,
  exclude: string[] = []
): TestProjectConfiguration {
  // Under GitHub Actions, the command prints annotations too. The tests that want them ask for them.
  const env = {GITHUB_ACTIONS: ''}
  return {
    test: {name, include: [include], exclude, env, testTimeout: timeout, hookTimeout: timeout}
  }
}

export default defineConfig({
  test: {
    projects: [
      project('unit', 'test/**/*.test.ts', 1 * minutes, ['test/{integrations,playground}/**']),
      project('hosts', 'test/integrations/*.test.ts', 20 * minutes),
      project('playground', 'test/playground/*.test.ts', 1 * minutes)
    ]
  }
})
