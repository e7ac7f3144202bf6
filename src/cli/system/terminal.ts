// The command's input and output: printing, the progress line, and reading single keys.

import {once} from 'node:events'
import {fstatSync} from 'node:fs'
import {setImmediate, setTimeout} from 'node:timers/promises'
import {printable} from '../../core/text.js'
import {
  columnsOf,
  type Layout,
  withColor,
  withoutColor,
  withoutWorkflowCommands,
  wrap
} from '../../report/terminal.js'

export interface Screen extends Layout {
  /** The number of rows in the terminal. */
  height: number
}

/** The smallest terminal width to use, in columns. An address and its nearby text need the room. */
const minWidth = 40

function hasColor(): boolean {
  return process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
}

export function isGitHubActions(): boolean {
  return process.env.GITHUB_ACTIONS === 'true'
}

/** Whether standard output may reach the log of a GitHub Actions job. A pipe may, but a file does not. */
export function goesToJobLog(): boolean {
  return isGitHubActions() && !fstatSync(1).isFile()
}

/** Returns the output's size and styling. A terminal of unknown size counts as 80 by 24. */
export function describeScreen(): Screen {
  const {isTTY, columns, rows} = process.stdout
  return {
    paint: hasColor() ? withColor : withoutColor,
    width: isTTY ? Math.max(minWidth, columns || 80) : Infinity,
    height: rows || 24
  }
}

/**
 * Makes `text` a clickable link with the OSC 8 escape code. Most terminals that lack hyperlinks
 * ignore the code. The Linux console does not, so it gets plain text.
 */
export function hyperlink(text: string, url: string | undefined): string {
  const isSupported = hasColor() && process.env.TERM !== 'linux'
  return isSupported && url ? `\x1b]8;;${url}\x07${text}\x1b]8;;\x07` : text
}

/** Prints human-readable text. In a terminal, long lines are broken between words. */
export function print(text: string): void {
  const {width} = describeScreen()
  const escaped = withoutWorkflowCommands(text)
  // GitHub Actions runs a line that starts with `::` as a command. Wrapping can move `::` to the
  // start of a line, so escape the text again after wrapping it.
  printAsIs(width < Infinity ? withoutWorkflowCommands(fitToWidth(escaped, width)) : escaped)
}

/**
 * Wraps text to `width`. If a long line ends in an `npx remark-bare-links` command, the command
 * first moves to its own line, so that it is easy to copy.
 */
function fitToWidth(text: string, width: number): string {
  const withCommandLines = text.replace(
    /^(.*:) (npx remark-bare-links .*)/gm,
    (line, start, command) => (columnsOf(line) > width ? `${start}\n  ${command}` : line)
  )
  return wrap(withCommandLines, width)
}

/** Prints text without wrapping or escaping it. Used for JSON and GitHub Actions annotations. */
export function printAsIs(text: string, stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(text)
  // Write the newline separately. If the disk fills up during a write, Node reports the error only
  // on the next write.
  stream.write('\n')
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
  // Pad with spaces to overwrite the previous progress line. An ANSI code could erase the line too,
  // but a user who sets NO_COLOR may not want ANSI codes.
  if (process.stderr.isTTY) process.stderr.write(`\r${text.padEnd(30)}\r`)
}

export const controlC = '\x03'
export const controlD = '\x04'

export interface Keyboard {
  /** Waits for a key press and returns the key. Returns Ctrl-D if the terminal has closed. */
  read(): Promise<string>
  close(): void
}

/**
 * The shortest gap between two separate key presses. Faster input is treated as pasted text or as a
 * key that is held down.
 */
const pauseMilliseconds = 40

/**
 * Reads single key presses without waiting for Enter. Ignores pasted text and anything typed before
 * this call, so that stray input cannot answer a prompt.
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

  /** Waits for a pause in the input. Then returns the buffered input and clears the buffer. */
  async function takeInput(): Promise<string> {
    let seen: string
    do {
      seen = input
      await setTimeout(pauseMilliseconds)
      // Node runs timers before it reads input, so yield once more to let pending input arrive.
      await setImmediate()
    } while (input !== seen)
    input = ''
    return seen
  }

  // Discard anything that was typed before the first prompt, except Ctrl-C.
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
