// Runs the command in this process. test/cli/ has what needs one of its own.
import {execFileSync} from 'node:child_process'
import {PassThrough} from 'node:stream'
import {setTimeout} from 'node:timers/promises'
import {onTestFinished, vi} from 'vitest'
import {runTask} from '../../src/cli/page/tasks.js'
import {runCommand} from '../../src/cli/run.js'
import {createFolder, projectRoot} from '../process.js'

let terminal

/**
 * Makes the command see a terminal of 100 by 30. Each item of `keys` is typed once a prompt is shown,
 * and the input ends after the last. An item that is a list is typed piece by piece, with pauses.
 */
export function useTerminal(keys = [], {isInput = true, isOutput = true, columns = 100} = {}) {
  const stdin = Object.assign(new PassThrough(), {isTTY: isInput, setRawMode: vi.fn()})
  const spy = vi.spyOn(process, 'stdin', 'get').mockReturnValue(stdin)
  const {isTTY, columns: oldColumns, rows} = process.stdout
  Object.assign(process.stdout, {isTTY: isOutput, columns, rows: 30})
  setEnvironment('NO_COLOR', '1')
  setEnvironment('TERM', 'xterm')
  const remaining = [...keys]
  terminal = {
    async onOutput(text) {
      if (!/ quit$/.test(text)) return
      if (remaining.length === 0) return stdin.end()
      for (const [index, piece] of [remaining.shift()].flat().entries()) {
        // The command takes input as a paste until a pause, and this timer fires after the command's.
        if (index > 0) await setTimeout(100).then(() => setTimeout(100))
        stdin.write(piece)
      }
    }
  }
  onTestFinished(() => {
    spy.mockRestore()
    terminal = undefined
    Object.assign(process.stdout, {isTTY, columns: oldColumns, rows})
  })
  return stdin
}

export const runIn = (folder, ...args) => runWith(folder, args, runTask)

export async function runWith(folder, args, runTask) {
  const printed = {stdout: '', stderr: ''}
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      printed[name] += text
      terminal?.onOutput(text)
    })
  )
  process.chdir(folder)
  onTestFinished(() => process.chdir(projectRoot))
  const status = await runCommand(args, runTask)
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

export const config = (options) => ({'bare-links.json': JSON.stringify(options)})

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
