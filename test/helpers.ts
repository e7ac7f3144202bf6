import {readFileSync} from 'node:fs'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import remarkBareLinks from '../src/index.js'

export function readProjectFile(path) {
  return readFileSync(new URL(`../${path}`, import.meta.url), 'utf8')
}

/** The lines of a marked fixture file, each with the reason that its heading names. */
export function readFixture(name) {
  const cases = []
  let reason
  for (const marked of readProjectFile(`test/fixtures/${name}.txt`).split('\n')) {
    if (marked.startsWith('## ')) reason = marked.slice(3)
    else if (marked !== '' && !marked.startsWith('#')) cases.push({marked, reason})
  }
  return cases
}

export const fixtureNames = ['schemes', 'emails', 'evidence', 'vetoes', 'ends']

export function unmark(marked) {
  return marked.replace(/[⸠⸡⸢⸣]/g, '')
}

export function processorWith({options, before = [], after = []} = {}) {
  return unified().use(remarkParse).use(before).use(remarkBareLinks, options).use(after)
}

export function run(markdown, setup) {
  const processor = processorWith(setup)
  const file = new VFile(markdown)
  return {tree: processor.runSync(processor.parse(file), file), file}
}

export function toHtml(markdown, {rehype = [], ...setup} = {}) {
  const processor = processorWith(setup)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehype)
    .use(rehypeStringify, {allowDangerousHtml: true})
  return String(processor.processSync(markdown))
}

export function descendants(node) {
  return [node, ...(node.children ?? []).flatMap(descendants)]
}

export function textOf(node) {
  return node.value ?? (node.children ?? []).map(textOf).join('')
}

export function linksIn(tree) {
  return descendants(tree).filter((node) => node.type === 'link')
}

/** The links that the plugin made. */
export function newLinksIn(tree) {
  return linksIn(tree).filter((node) => node.data?.bareLink)
}

/** The text of each link that the plugin made. */
export function linkTexts(markdown, setup) {
  return newLinksIn(run(markdown, setup).tree).map(textOf)
}

export function sliceOf(source, {position}) {
  return source.slice(position.start.offset, position.end.offset)
}
