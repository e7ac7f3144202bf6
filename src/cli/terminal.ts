// The command's input and output: printing, the progress line, and reading single keys.

import {once} from 'node:events'
import {setImmediate, setTimeout} from 'node:timers/promises'
import {printable} from '../core/text.js'
import {
  columnsOf,
  type Layout,
  withColor,
  withoutColor,
  withoutWorkflowCommands,
  wrap
} from '../report/terminal.js'

export interface Screen extends Layout {
  /** The number of rows in the terminal. */
  height: number
}

/** Output is laid out for at least this many columns, since a narrower line could hold no excerpt. */
const minWidth = 40

function hasColor(): boolean {
  return process.stdout.isTTY && !process.env.NO_COLOR
}

/** A terminal that does not report its size is taken to have the traditional 80 columns and 24 rows. */
export function describeScreen(): Screen {
  const {isTTY, columns, rows} = process.stdout
  return {
    paint: hasColor() ? withColor : withoutColor,
    width: isTTY ? Math.max(minWidth, columns || 80) : Infinity,
    height: rows || 24
  }
}

/**
 * Makes `text` a clickable link with the OSC 8 escape code. Terminals without hyperlinks ignore the
 * code, except for the Linux console and dumb terminals, which get plain text.
 */
export function hyperlink(text: string, url: string | undefined): string {
  const isSupported = hasColor() && process.env.TERM !== 'linux' && process.env.TERM !== 'dumb'
  return isSupported && url ? `\x1b]8;;${url}\x07${text}\x1b]8;;\x07` : text
}

/** Prints text for people. In a terminal, long lines are broken between words. */
export function print(text: string): void {
  const {width} = describeScreen()
  const escaped = withoutWorkflowCommands(text)
  // Wrapping can move a `::` to the start of a line, so the text is escaped once more after it.
  printAsIs(width < Infinity ? withoutWorkflowCommands(fitToWidth(escaped, width)) : escaped)
}

/** A suggested command moves to a line of its own before it is wrapped, so that it can be copied. */
function fitToWidth(text: string, width: number): string {
  const withCommandLines = text.replace(
    /^(.*:) (npx remark-bare-links .*)/gm,
    (line, start, command) => (columnsOf(line) > width ? `${start}\n  ${command}` : line)
  )
  return wrap(withCommandLines, width)
}

/** Prints text without wrapping or escaping it, as JSON and our own GitHub annotations need. */
export function printAsIs(text: string): void {
  process.stdout.write(text)
  // Node reports no error if the disk fills up during a write, but the next write does fail.
  process.stdout.write('\n')
}

export function printError(text: string): void {
  process.stderr.write(`${withoutWorkflowCommands(text.split('\n').map(printable).join('\n'))}\n`)
}

/** The progress line appears only once the command has run for this long. */
const progressDelayMilliseconds = 500

export function showProgress(page: number, total: number): void {
  if (performance.now() > progressDelayMilliseconds) writeProgress(`Page ${page} of ${total}`)
}

export function clearProgress(): void {
  if (performance.now() > progressDelayMilliseconds) writeProgress('')
}

function writeProgress(text: string): void {
  // Spaces erase the previous text, since a user who sets NO_COLOR may want no escape codes at all.
  if (process.stderr.isTTY) process.stderr.write(`\r${text.padEnd(30)}\r`)
}

export const controlC = '\x03'
export const controlD = '\x04'

export interface Keyboard {
  /** Waits for the next key press. If the terminal has closed, the key is Ctrl-D. */
  read(): Promise<string>
  close(): void
}

/** Characters that arrive less than this far apart were pasted, or come from a key that is held down. */
const pauseMilliseconds = 40

/**
 * Reads single keys, with no Enter after them. Only a key that is pressed on its own counts, so that
 * neither a pasted URL nor keys that were typed while the site loaded are saved as answers.
 */
export async function openKeyboard(): Promise<Keyboard> {
  const {stdin} = process
  stdin.setRawMode(true)
  stdin.setEncoding('utf8')
  const ended = once(stdin, 'end').catch(() => undefined)
  let input = ''
  stdin.on('data', (text) => {
    input += text
  })

  /** Waits for a pause in the input, and takes all that was typed up to then. */
  async function takeInput(): Promise<string> {
    let seen: string
    do {
      seen = input
      await setTimeout(pauseMilliseconds)
      // Node runs timers before it reads input, so one more turn lets waiting input arrive.
      await setImmediate()
    } while (input !== seen)
    input = ''
    return seen
  }

  // What was typed before the first question is discarded, unless it asks to stop.
  if ((await takeInput()).includes(controlC)) input = controlC
  return {
    async read() {
      while (true) {
        if (input === '' && !stdin.readable) return controlD
        if (input === '') await Promise.race([once(stdin, 'data'), ended])
        const typed = await takeInput()
        if (typed.includes(controlC)) return controlC
        if (typed.length === 1) return typed
      }
    },
    close() {
      stdin.setRawMode(false)
      stdin.pause()
    }
  }
}
