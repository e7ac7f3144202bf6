// All that the command prints goes through here.
import {printable} from '../../core/printable.js'
import {withoutWorkflowCommands} from '../../summary/terminal.js'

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
