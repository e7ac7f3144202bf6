// Runs the built command in a real pseudo-terminal of 100 columns and 30 rows.
import {join} from 'node:path'
import {spawn} from '@lydell/node-pty'
import {onTestFinished, vi} from 'vitest'
import {projectRoot} from './process.js'

/** `line` is a shell command, in which `$CLI` is the path of the built command. */
export function openTerminal(cwd, line = 'node "$CLI" -i') {
  const env = {...process.env, CLI: join(projectRoot, 'dist/cli.js'), NO_COLOR: '1'}
  // The pseudo-terminal can drop the last output of a shell that exits, so the shell prints its
  // status and then waits to be killed.
  const script = `${line}\necho "[exit $?]"; read -r rest`
  const shell = spawn('/bin/sh', ['-c', script], {cwd, env, cols: 100, rows: 30})
  onTestFinished(() => shell.kill())
  let screen = ''
  let answered = 0
  shell.onData((text) => {
    screen += text.replaceAll('\r', '')
  })

  const nextQuestion = () =>
    vi.waitUntil(() => screen.split('q quit\n').length > answered + 1, 30_000)
  return {
    nextQuestion,
    /** Types text at once, whether or not a question is on the screen. */
    type: (text) => shell.write(text),
    /** Presses each key once its question is on the screen. */
    async answer(keys) {
      for (const key of keys) {
        await nextQuestion()
        answered++
        shell.write(key)
      }
    },
    async end() {
      const exit = await vi.waitUntil(() => /\[exit (\d+)\]/.exec(screen), 30_000)
      return {status: Number(exit[1]), screen: screen.slice(0, exit.index)}
    }
  }
}
