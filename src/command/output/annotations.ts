// GitHub Actions shows these lines of a log at their places in a pull request.
import {printable} from '../../core/printable.js'
import {withoutWorkflowCommands} from '../../summary/terminal.js'
import type {Arguments} from '../arguments.js'
import {failsCheck} from '../checks.js'
import {pathFrom} from '../folders.js'
import type {Review} from '../review.js'
import {commandLine} from './advice.js'

export function toAnnotations({pages}: Review, args: Arguments): string[] {
  return pages.flatMap(({history: [path], messages}) =>
    messages
      .filter((message) => failsCheck(message, args))
      .map(({actual, line, column, unconfirmed}) => {
        const file = pathFrom(process.env.GITHUB_WORKSPACE ?? '.', path as string)
        const text =
          args.strict && unconfirmed
            ? `${actual} is an unconfirmed link. To settle it, run: ${commandLine('-i', args)}`
            : `${actual} is a doubtful link. To settle it, add it to "verdicts".`
        const place = `file=${encode(file, /[%\r\n:,]/g)},line=${line},col=${column}`
        const rest = `error ${place},title=remark-bare-links::${encode(text, /[%\r\n]/g)}`
        return `::${withoutWorkflowCommands(printable(rest))}`
      })
  )
}

/** The runner decodes just the characters that would end a property or the message. */
function encode(text: string, delimiters: RegExp): string {
  return text.replace(delimiters, encodeURIComponent)
}
