// Runs the built command in a real pseudo-terminal, which the `script` of util-linux provides.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {join} from 'node:path'
import {onTestFinished, vi} from 'vitest'
import {projectRoot} from './process.js'

/** `line` is for the shell, with the command in `$CLI`. */
export function openTerminal(cwd, line = 'node "$CLI" -i') {
  const env = {
    ...process.env,
    CLI: join(projectRoot, 'dist/cli.js'),
    NO_COLOR: '1',
    SHELL: '/bin/sh'
  }
  const child = spawn('script', ['--quiet', '--return', '--command', line, '/dev/null'], {cwd, env})
  onTestFinished(() => void child.kill())
  const closed = once(child, 'close')
  let screen = ''
  let answered = 0
  child.stdout.setEncoding('utf8').on('data', (text) => {
    screen += text.replaceAll('\r', '')
  })

  const nextQuestion = () =>
    vi.waitUntil(() => screen.split('q quit\n').length > answered + 1, 30_000)
  return {
    nextQuestion,
    /** Presses each key once its question is on the screen. */
    async answer(keys) {
      for (const key of keys) {
        await nextQuestion()
        answered++
        child.stdin.write(key)
      }
    },
    async end() {
      const [status] = await closed
      return {status, screen}
    }
  }
}
