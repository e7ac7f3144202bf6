// The limits hold in a heap that a copy of the input for each address or level would overflow.
import {expect, test} from 'vitest'
import {runNode} from '../process.js'

/** Runs the plugin on the page that `build` makes, with `example.org` after it. */
function runInSmallHeap(build) {
  const script = `import remarkBareLinks from 'remark-bare-links'
    import {unified} from 'unified'
    import {VFile} from 'vfile'

    const paragraph = (value) => ({type: 'paragraph', children: [{type: 'text', value}]})
    const after = paragraph('example.org')
    const file = new VFile()
    const children = [(${build})(paragraph), after]
    unified().use(remarkBareLinks).runSync({type: 'root', children}, file)
    console.log(after.children[0].type, ...file.messages.map(({ruleId}) => ruleId))`
  const {stdout, stderr} = runNode(['--max-old-space-size=48', '--input-type=module', '-e', script])
  return (stdout + stderr).trim()
}

test.each([
  ['a path', (paragraph) => paragraph(`example.com/${'a/'.repeat(2e6)}`)],
  ['open brackets', (paragraph) => paragraph(`example.com/${'('.repeat(1e6)}a`)],
  ['a host', (paragraph) => paragraph(`${'ab.'.repeat(1e6)}com`)],
  ['a typed host', (paragraph) => paragraph(`http://${'ab.'.repeat(1e6)}com`)],
  ['an e-mail name', (paragraph) => paragraph(`my${'a'.repeat(4e6)}@tides.com`)]
])('%s of megabytes gets its warning, and the page is still linked', (_, build) => {
  expect(runInSmallHeap(build)).toBe('link too-long')
})

test('100,000 levels get their warning, and the page is still linked', () => {
  function build(paragraph) {
    let node = paragraph('example.com')
    for (let level = 0; level < 100_000; level++) node = {type: 'blockquote', children: [node]}
    return node
  }
  expect(runInSmallHeap(build)).toBe('link too-deep')
})
