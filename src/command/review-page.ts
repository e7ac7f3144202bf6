// Runs the plugin on one page.
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import type {ReportedFile, ReportedMessage} from '../summary/files.js'
import {toPlainMdx} from './docusaurus-syntax.js'
import type {Parsers} from './parsers.js'
import {readText} from './read-text.js'

export interface Reviewer {
  parsers: Parsers
  /** Has the plugin attached. */
  processor: Processor<undefined, Root, Root>
  /** Whether `.md` files are MDX too. */
  isAllMdx: boolean
}

export interface ReviewedPage extends ReportedFile {
  /** Whether it was read as Markdown, and has a line that only MDX has. */
  looksLikeMdx: boolean
}

/** Throws if the page cannot be read. */
export function reviewPage(path: string, {parsers, processor, isAllMdx}: Reviewer): ReviewedPage {
  const text = readText(path)
  const isMdx = isAllMdx || /\.mdx$/i.test(path)
  const notes: ReportedMessage[] = []
  const tree = (isMdx && parseMdx(text, parsers, notes)) || parsers.markdown(text)
  const looksLikeMdx = !isMdx && hasImport(tree, text)
  const file = new VFile(text)
  processor.runSync(tree, file)
  return {history: [path], messages: [...notes, ...file.messages], looksLikeMdx}
}

/** If the page is no valid MDX, adds a note that says where. */
function parseMdx(text: string, parsers: Parsers, notes: ReportedMessage[]): Root | undefined {
  try {
    return parsers.mdx(toPlainMdx(text))
  } catch (error) {
    const {message, line, column} = error as Error & {line?: number; column?: number}
    // An element that is never closed has its place only in the message.
    const [, startLine = 1, startColumn = 1] = /\((\d+):(\d+)-/.exec(message) ?? []
    notes.push({
      reason: `Not valid MDX, so it was reviewed as Markdown: ${message}`,
      line: line ?? Number(startLine),
      column: column ?? Number(startColumn),
      fatal: false,
      source: 'remark-bare-links',
      ruleId: 'invalid-mdx'
    })
    return undefined
  }
}

/** Markdown reads an `import` as a paragraph. One in a code block is only a sample. */
function hasImport({children}: Root, text: string): boolean {
  return children.some(({type, position}) => {
    const written = text.slice(position?.start.offset, position?.end.offset)
    return type === 'paragraph' && /^import\s(['"]|[^'"]*\sfrom\s+['"])/.test(written)
  })
}
