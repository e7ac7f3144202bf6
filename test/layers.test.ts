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

test('a generated table comes from the counts, never from a rule', () => {
  const imports = importsIn('scripts/tables')
  expect(imports.filter(([, name]) => levelOf(name) > layers.indexOf('grammar'))).toEqual([])
})
