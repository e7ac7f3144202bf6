// Plans what `--fix` writes. The plan holds the new text of each page, and changes no file.
import type {NewLink} from '../page/edits.js'
import type {RunTask} from '../page/tasks.js'
import {type Message, type PageChange, type Plan, type Review, withPages} from '../result/review.js'
import {describeError, readEditablePage} from '../system/files.js'

export async function planFix(review: Review, runTask: RunTask): Promise<Plan> {
  const isDue = ({status, inside}: Message): boolean => status === 'confirmed' && !inside
  const pages = review.pages
    .filter(({path}) => review.named.has(path))
    .map((page) => ({...page, messages: page.messages.map((message) => ({...message}))}))
  const due = pages.filter(({messages}) => messages.some(isDue))
  const requests = due.map(({path, text = '', messages}) => ({
    path,
    text,
    links: messages.filter(isDue).map(toNewLink)
  }))
  const changes: PageChange[] = []
  const errors: string[] = []
  let index = 0
  for await (const result of runTask('fix', requests, review.job)) {
    const {path, text = '', messages} = due[index++] as Review['pages'][number]
    try {
      if ('error' in result) throw new Error(result.error)
      if (result.text !== text) {
        const {byteOrderMarks} = readEditablePage(path)
        changes.push({path, before: byteOrderMarks + text, after: byteOrderMarks + result.text})
      }
      for (const [at, message] of messages.filter(isDue).entries())
        message.status = result.outcomes[at] as Message['status']
    } catch (error) {
      errors.push(`${path}: not fixed: ${describeError(error)}`)
    }
  }
  for (const message of pages.flatMap(({messages}) => messages))
    if (message.status === 'confirmed') message.status = message.inside ?? 'confirmed'
  return {changes, errors, planned: withPages(review, pages)}
}

function toNewLink({line, column, length, newLink}: Message): NewLink {
  return {line, column, length, ...newLink} as NewLink
}
