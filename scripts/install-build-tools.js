// A global install from a Git URL, which is how pre-commit installs its hooks, runs `prepare`
// without the dev dependencies. This file is JavaScript because tsx is one of them.

import {execSync} from 'node:child_process'
import {existsSync} from 'node:fs'

if (!existsSync('node_modules/tsx')) {
  // npm passes its own `--global` on through the environment, and its scripts would lead back here.
  execSync('npm ci --global=false --include=dev --ignore-scripts')
}
