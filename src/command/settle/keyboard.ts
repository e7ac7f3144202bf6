// Single keys from the terminal, with no Enter after them.
import {on} from 'node:events'
import {emitKeypressEvents} from 'node:readline'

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
