// Formats the plan of `--fix` as a patch that `git apply` accepts. An edit never adds or removes a
// line, so comparing the lines in pairs is enough. A diff library would take quadratic time here.
import {printable} from '../../core/text.js'
import {withoutWorkflowCommands} from '../../report/terminal.js'
import type {PageChange} from '../result/review.js'
import {describeScreen, goesToJobLog} from '../system/terminal.js'

/** How many unchanged lines to show on each side of a change, as Git does. */
const contextLines = 3

const colors: Record<string, 'red' | 'green' | 'dim'> = {'-': 'red', '+': 'green', '@': 'dim'}

/** Returns the patch without its last newline. */
export function toPatch(changes: PageChange[]): string {
  const {paint} = describeScreen()
  const isLogged = goesToJobLog()
  const asText = (line: string): string => escapeLine(line, isLogged)
  const lines = changes.flatMap(({patchPath, before, after}) => [
    ...formatHeader(patchPath).map((line) => paint('bold', asText(line))),
    ...formatHunks(before, after, isLogged).map((line) => {
      const color = colors[line.charAt(0)]
      return color ? paint(color, asText(line)) : asText(line)
    })
  ])
  return lines.join('\n')
}

/** Escapes what a terminal or a CI runner would act on. Other programs get the exact text. */
function escapeLine(line: string, isLogged: boolean): string {
  if (!process.stdout.isTTY && !isLogged) return line
  // Tabs and a CRLF's carriage return are harmless, and the patch needs them.
  const shown = line.replace(/[^\t\r]+|\r(?!$)/g, printable)
  return isLogged ? withoutWorkflowCommands(shown) : shown
}

function formatHeader(path: string): string[] {
  const [from, to] = ['a', 'b'].map((side) => quoteForGit(`${side}/${path}`))
  // A tab tells `patch` where a name with spaces ends.
  const end = path.includes(' ') ? '\t' : ''
  return [`diff --git ${from} ${to}`, `--- ${from}${end}`, `+++ ${to}${end}`]
}

function quoteForGit(path: string): string {
  const escaped = path.replace(/["\\\p{Cc}]/gu, (character) =>
    Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')
  )
  return escaped === path ? path : `"${escaped}"`
}

function formatHunks(before: string, after: string, isLogged: boolean): string[] {
  const [oldLines = [], newLines = []] = [before, after].map((text) => text.split(/(?<=\n)/))
  const hunks: Array<{start: number; end: number}> = []
  for (const [index, line] of oldLines.entries()) {
    if (line === newLines[index]) continue
    const start = Math.max(0, index - contextLines)
    const end = Math.min(oldLines.length, index + 1 + contextLines)
    const last = hunks.at(-1)
    if (last && start <= last.end) last.end = end
    else hunks.push({start, end})
  }
  return hunks.flatMap(({start, end}) => [
    `@@ -${start + 1},${end - start} +${start + 1},${end - start} @@`,
    ...oldLines
      .slice(start, end)
      .flatMap((line, index) => formatPair(line, newLines[start + index] as string, isLogged))
  ])
}

function formatPair(oldLine: string, newLine: string, isLogged: boolean): string[] {
  // GitHub Actions could run an unchanged line such as `:::tip` as a command. Removing it and adding
  // it again puts a sign before it, and the patch still applies.
  const isContext = oldLine === newLine && !(isLogged && /^\s*::/.test(oldLine))
  return (isContext ? [` ${oldLine}`] : [`-${oldLine}`, `+${newLine}`]).flatMap((line) =>
    line.endsWith('\n') ? line.slice(0, -1) : [line, '\\ No newline at end of file']
  )
}
