// `remark-bare-links [path…]`: shows what the plugin does to a site.
import {createRequire} from 'node:module'
import {printable} from '../core/printable.js'
import {type Arguments, readArguments, usage} from './arguments.js'
import {readConfig} from './config/read-config.js'
import {toJson} from './output/json.js'
import {print, printError} from './output/print.js'
import {toText} from './output/text.js'
import {reviewSite} from './review.js'

export const status = {ok: 0, failedCheck: 1, error: 2} as const

/** Returns the exit status. */
export async function runCommand(args: string[]): Promise<number> {
  try {
    return await respond(readArguments(args))
  } catch (error) {
    printError((error as Error).message)
    return status.error
  }
}

async function respond(args: Arguments): Promise<number> {
  if (args.help || args.version) {
    print(
      args.help ? usage : createRequire(import.meta.url)('remark-bare-links/package.json').version
    )
    return status.ok
  }
  const review = await reviewSite(args, readConfig(args.config))
  const isDoubtful = review.pages.some(({messages}) => messages.some(({doubtful}) => doubtful))
  const hasFailed = Boolean(args.check) && isDoubtful
  if (args.json) print(toJson(review))
  else if (review.pages.length > 0) print(toText(review, args, hasFailed))
  for (const error of review.errors) printError(printable(error))

  if (review.errors.length > 0) return status.error
  return hasFailed ? status.failedCheck : status.ok
}
