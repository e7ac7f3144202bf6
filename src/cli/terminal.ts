// All that the command prints goes through here.

import {on} from 'node:events'
import {emitKeypressEvents} from 'node:readline'
import {printable} from '../core/text.js'
import {withoutWorkflowCommands} from '../report/terminal.js'

export function hasColor(): boolean {
  return process.stdout.isTTY && !process.env.NO_COLOR
}

export function print(text: string): void {
  printAsIs(withoutWorkflowCommands(text))
}

/** Only for workflow commands of our own. */
export function printAsIs(text: string): void {
  process.stdout.write(text)
  // Node says nothing if a disk fills up during a write. This second one then fails.
  process.stdout.write('\n')
}

export function printError(text: string): void {
  process.stderr.write(`${withoutWorkflowCommands(text.split('\n').map(printable).join('\n'))}\n`)
}

// A line on the terminal that shows how far a long review has come.

/** A review that is over sooner shows none. */
const quietMilliseconds = 500

export function showProgress(page: number, total: number): void {
  if (performance.now() > quietMilliseconds) write(`Page ${page} of ${total}`)
}

export function clearProgress(): void {
  if (performance.now() > quietMilliseconds) write('')
}

function write(text: string): void {
  // Spaces wipe the line, since a user with NO_COLOR may want no escape codes at all.
  if (process.stderr.isTTY) process.stderr.write(`\r${text.padEnd(30)}\r`)
}

// Single keys from the terminal, with no Enter after them.

export const controlC = '\x03'
export const controlD = '\x04'

export interface Keyboard {
  /** The next key that is pressed. A terminal that has closed gives Ctrl-D. */
  read(): Promise<string>
  close(): void
}

export function openKeyboard(): Keyboard {
  const {stdin} = process
  emitKeypressEvents(stdin)
  stdin.setRawMode(true)
  const presses = on(stdin, 'keypress', {close: ['end']})
  return {
    async read() {
      const {done, value} = await presses.next()
      return done ? controlD : value[1].sequence
    },
    close() {
      stdin.setRawMode(false)
      stdin.pause()
    }
  }
}
