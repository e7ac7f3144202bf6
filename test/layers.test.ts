// Checks which way the imports go. docs/contributing.md describes the folders.
import {readdirSync} from 'node:fs'
import {isBuiltin} from 'node:module'
import {join, posix} from 'node:path'
import {expect, test} from 'vitest'
import {readProjectFile} from './helpers.js'
import {projectRoot} from './process.js'

/** The folders and entry points of src/. Each may import only those before it. */
const layers =
  'core data grammar options rules scan tree output transform report index satteri summary cli'.split(
    ' '
  )

const levelOf = (path) => layers.indexOf(/^src\/([a-z]+)/.exec(path)?.[1])

/** Each import in a folder, as the importing file and a package's name or a path from the root. */
function importsIn(folder) {
  return readdirSync(join(projectRoot, folder), {recursive: true})
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .flatMap((file) =>
      (readProjectFile(file).match(/(?<=(from |import |import\()')[^'\s]+(?=')/g) ?? []).map(
        (name) => [file, name.startsWith('.') ? posix.join(file, '..', name) : name]
      )
    )
}

test('a folder imports only from those below it, and only the command imports from Node', () => {
  const imports = importsIn('src')
  const isForbidden = ([file, name]) =>
    levelOf(file) === -1 ||
    levelOf(name) > levelOf(file) ||
    (isBuiltin(name) && !file.startsWith('src/cli'))
  expect(imports).toContainEqual(['src/index.ts', 'src/transform/walk.js'])
  expect(imports.filter(isForbidden)).toEqual([])
})

/** The command's folders. The stages are above the layers, and only run.ts puts them together. */
const commandLayers = 'system config result parse page'.split(' ')
const stages = 'read ask fix print'.split(' ')

test('in the command, a folder imports only from those below it, and no stage from another', () => {
  const folderOf = (path) => /^src\/cli\/(?:([a-z]+)\/)?/.exec(path)?.[1] ?? 'top'
  const imports = importsIn('src/cli').filter(([file]) => folderOf(file) !== 'top')
  const isAllowed = ([file, name]) => {
    const own = folderOf(file)
    const below = stages.includes(own)
      ? commandLayers
      : commandLayers.slice(0, commandLayers.indexOf(own) + 1)
    return (
      below.length > 0 && (!name.startsWith('src/cli') || [own, ...below].includes(folderOf(name)))
    )
  }
  expect(imports).toContainEqual(['src/cli/fix/plan.ts', 'src/cli/result/review.js'])
  expect(imports.filter((item) => !isAllowed(item))).toEqual([])
})

test('a generated table comes from the counts, never from a rule', () => {
  const imports = importsIn('scripts/tables')
  expect(imports.filter(([, name]) => levelOf(name) > layers.indexOf('grammar'))).toEqual([])
})
