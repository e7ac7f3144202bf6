import type {ReportedMessage} from '../summary/files.js'
import type {Arguments} from './arguments.js'
import type {Review} from './review.js'

/** Whether the verdict fails `--check` or `--strict`, whichever were given. */
export function failsCheck(
  {doubtful, unconfirmed}: ReportedMessage,
  {check, strict}: Arguments
): boolean {
  return Boolean((check && doubtful) || (strict && unconfirmed))
}

export function hasFailed({pages}: Review, args: Arguments): boolean {
  return pages.some(({messages}) => messages.some((message) => failsCheck(message, args)))
}
