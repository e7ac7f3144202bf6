// For tests that run the built package in a process of its own.
import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {onTestFinished} from 'vitest'

export const projectRoot = fileURLToPath(new URL('..', import.meta.url))

export function runNode(parameters, environment, cwd = projectRoot) {
  const env = {...process.env, FORCE_COLOR: '0', ...environment}
  return spawnSync(process.execPath, parameters, {cwd, env, encoding: 'utf8'})
}

/** A temporary folder that holds `files`, and is removed after the running test. */
export function createFolder(files) {
  // On macOS, the temporary folder is behind a symbolic link.
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'remark-bare-links-')))
  onTestFinished(() => rmSync(folder, {recursive: true, force: true}))
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), contents)
  }
  return folder
}
