// Runs the command in this process. test/cli/ has what needs one of its own.
import {execFileSync} from 'node:child_process'
import {onTestFinished, vi} from 'vitest'
import {runCommand} from '../../src/cli/run.js'
import {createFolder, projectRoot} from '../process.js'

export async function runIn(folder, ...args) {
  const printed = {stdout: '', stderr: ''}
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      printed[name] += text
    })
  )
  process.chdir(folder)
  onTestFinished(() => process.chdir(projectRoot))
  const status = await runCommand(args)
  for (const spy of spies) spy.mockRestore()
  return {...printed, status}
}

export const command = (files, ...args) => runIn(createFolder(files), ...args)
export const jsonIn = async (folder, ...args) =>
  JSON.parse((await runIn(folder, '--json', ...args)).stdout)
export const json = (files, ...args) => jsonIn(createFolder(files), ...args)
export const linked = ({verdicts}) => verdicts.flatMap(({newLink}) => newLink?.text ?? [])
export const paths = ({verdicts}) => verdicts.map(({path}) => path)

/** Pages with these names, each with one address. */
export const pages = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'a.com']))

export function git(folder, ...args) {
  execFileSync('git', args, {cwd: folder, stdio: 'pipe'})
}

export function createRepository(files) {
  const folder = createFolder(files)
  git(folder, 'init')
  return folder
}

export function setEnvironment(name, value) {
  vi.stubEnv(name, value)
  onTestFinished(() => vi.unstubAllEnvs())
}
