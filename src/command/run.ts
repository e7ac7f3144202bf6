// `remark-bare-links [path…]`: shows what the plugin does to a site. It changes no file.
import {createRequire} from 'node:module'
import {unified} from 'unified'
import {printable} from '../core/printable.js'
import {remarkBareLinks} from '../plugin.js'
import {type Arguments, readArguments, usage} from './arguments.js'
import {readConfig} from './config.js'
import {findPages} from './find-pages.js'
import {type Review, toJson, toText} from './output.js'
import {loadParsers} from './parsers.js'
import {clearProgress, showProgress} from './progress.js'
import {reviewPage} from './review-page.js'

const status = {ok: 0, doubtful: 1, error: 2}

/** Returns the exit status. */
export async function runCommand(args: string[]): Promise<number> {
  try {
    return await respond(readArguments(args))
  } catch (error) {
    console.error((error as Error).message.split('\n').map(printable).join('\n'))
    return status.error
  }
}

async function respond(args: Arguments): Promise<number> {
  if (args.help || args.version) {
    console.log(
      args.help ? usage : createRequire(import.meta.url)('remark-bare-links/package.json').version
    )
    return status.ok
  }
  const review = await reviewSite(args)
  if (args.json) console.log(toJson(review))
  else if (review.pages.length > 0) console.log(toText(review, args))
  for (const error of review.errors) console.error(printable(error))

  if (review.errors.length > 0) return status.error
  const isDoubtful = review.pages.some(({messages}) => messages.some(({doubtful}) => doubtful))
  return args.check && isDoubtful ? status.doubtful : status.ok
}

async function reviewSite({paths, config, mdx = false}: Arguments): Promise<Review> {
  const processor = unified().use(remarkBareLinks, {
    gfmLiterals: 'redo',
    ...readConfig(config),
    report: true
  })
  const reviewer = {parsers: await loadParsers(), processor, isAllMdx: mdx}
  const {pages, skipped, errors} = findPages(paths)
  const review: Review = {pages: [], skipped, errors}
  for (const [index, path] of pages.entries()) {
    showProgress(index + 1, pages.length)
    try {
      review.pages.push(reviewPage(path, reviewer))
    } catch (error) {
      errors.push(`${path}: ${(error as Error).message}`)
    }
  }
  clearProgress()
  return review
}
