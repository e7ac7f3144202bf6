// Commits to a real Git repository through each hook in examples/git-hooks, with the packed package.
import {cpSync, mkdirSync, readdirSync, writeFileSync} from 'node:fs'
import {devNull} from 'node:os'
import {dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {beforeAll, beforeEach, describe, expect, test} from 'vitest'
import {createFolder, projectRoot} from '../process.js'
import {
  createEmptyProject,
  createRepository,
  createWorkspace,
  exec,
  installCurrentPreCommit,
  pack
} from './workspace.js'

const workspace = createWorkspace()

/** These variables keep the developer's own Git settings and pre-commit cache out of the tests. */
const isolated = [
  `GIT_CONFIG_GLOBAL=${devNull}`,
  'GIT_CONFIG_NOSYSTEM=1',
  `PRE_COMMIT_HOME=${join(workspace, 'pre-commit-home')}`
]

const tools = {
  'lint-staged': {
    config: 'lint-staged.config.mjs',
    // This is the oldest version that has `--hide-unstaged`.
    packages: ['lint-staged@16.2.0'],
    installHook: `printf '#!/bin/sh\\nnpx lint-staged --hide-unstaged\\n' > .git/hooks/pre-commit
      chmod +x .git/hooks/pre-commit`
  },
  'pre-commit': {config: '.pre-commit-config.yaml', packages: [], installHook: 'pre-commit install'}
}

const configWith = (verdicts) =>
  JSON.stringify({gfmLiterals: 'redo', review: {exclude: ['CHANGELOG.md']}, verdicts})
const site = {
  '.gitignore': 'node_modules/\ndrafts/\n',
  'bare-links.json': configWith({'tidekit.com': 'link'}),
  'index.md': 'Download it from tidekit.com, or visit [the shop](https://tidemirror.org).\n'
}
const unconfirmed = 'Order your tyres at tyreshop.com.\n'

let tarball

beforeAll(async () => {
  tarball = await pack(workspace)
})

describe.each(Object.entries(tools))('%s', (name, {config, packages, installHook}) => {
  let folder
  const shell = (line) => exec(folder, ['env', ...isolated, 'sh', '-ec', line])

  function write(files) {
    for (const [path, contents] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), {recursive: true})
      writeFileSync(join(folder, path), contents)
    }
  }

  /** Writes and stages `files`, then commits them. The promise rejects if the hook refuses. */
  function commit(files) {
    write(files)
    return shell(`git add ${Object.keys(files).join(' ')} && git commit --message Edit`)
  }

  async function expectCommitted(files) {
    await commit(files)
    expect(await shell('git diff --name-only start HEAD')).toBe(Object.keys(files).join('\n'))
  }

  async function expectRefused(files, address) {
    await expect(commit(files)).rejects.toThrow(`«${address}»`)
    expect(await shell('git diff --name-only start HEAD')).toBe('')
  }

  beforeAll(async () => {
    folder = createEmptyProject(workspace, name)
    write(site)
    cpSync(join(projectRoot, 'examples/git-hooks', config), join(folder, config))
    await exec(folder, ['npm', 'install', '--save-dev', tarball, ...packages])
    await shell(`git init
      git config user.name test
      git config user.email test@example.com
      git add .
      git commit --message 'Add the site'
      git tag start
      ${installHook}`)
  })

  beforeEach(async () => {
    await shell('git reset --hard start && git clean -d --force')
  })

  test.each(['tyres.md', 'docs/tyres.markdown', 'docs/shops/tyres.mdx', 'tyres.svx'])(
    'refuses an unconfirmed address in %s',
    (path) => expectRefused({[path]: unconfirmed}, 'tyreshop.com')
  )

  test('accepts an address that an unchanged page confirms', () =>
    expectCommitted({'mirrors.md': 'Order your tyres at tidemirror.org.\n'}))

  test('does not check an excluded page', () => expectCommitted({'CHANGELOG.md': unconfirmed}))

  test('refuses a bare-links.json that drops the answer for an unchanged page', () =>
    expectRefused({'bare-links.json': configWith({})}, 'tidekit.com'))

  test('accepts an answer only when the answer is staged', async () => {
    const answers = {'bare-links.json': configWith({'tidekit.com': 'link', 'tyreshop.com': 'text'})}
    write(answers)
    await expectRefused({'tyres.md': unconfirmed}, 'tyreshop.com')
    await expectCommitted({...answers, 'tyres.md': unconfirmed})
  })

  test('reads a bare-links.json that Git does not track', async () => {
    await shell('git rm --cached bare-links.json && git commit --no-verify --message Untrack')
    write({'bare-links.json': configWith({'tidekit.com': 'link', 'tyreshop.com': 'text'})})
    await commit({'tyres.md': unconfirmed})
    expect(await shell('git ls-files tyres.md bare-links.json')).toBe('tyres.md')
  })

  test('checks an untracked page too, but only when a page is staged', async () => {
    write({'draft.md': unconfirmed})
    await expectRefused({'about.md': 'The tide tables are free.\n'}, 'tyreshop.com')
    await shell('git rm --force about.md')
    await expectCommitted({'notes.txt': 'The tide tables are free.\n'})
  })

  test('does not check a page that Git ignores', () => {
    write({'drafts/tyres.md': unconfirmed})
    return expectCommitted({'about.md': 'The tide tables are free.\n'})
  })

  test('does not run when a commit only deletes pages', async () => {
    await commit({'mirrors.md': 'Order your tyres at tidemirror.org.\n'})
    await shell('git rm index.md && git commit --message Delete')
    await expect(shell('npx remark-bare-links --strict')).rejects.toThrow('«tidemirror.org»')
  })
})

test.each([
  ['the system’s', () => 'pre-commit'],
  ['the current', () => installCurrentPreCommit(workspace)]
])(
  '%s pre-commit runs --fix from this repository, in a site with no Node project',
  async (_, locate) => {
    // pre-commit keeps one installation for each URL, so each version needs its own repository.
    const repository = await createRepository(workspace)
    const folder = createFolder({
      '.pre-commit-config.yaml': `repos:
  - repo: ${pathToFileURL(repository)}
    rev: ${await exec(repository, ['git', 'rev-parse', 'HEAD'])}
    hooks:
      - id: remark-bare-links
`,
      'bare-links.json': configWith({}),
      'CHANGELOG.md': 'See github.com.\n',
      'index.md': 'See github.com.\n'
    })
    const shell = (line) => exec(folder, ['env', ...isolated, 'sh', '-ec', line])
    const commit = () =>
      shell(
        'git add . && git -c user.name=test -c user.email=test@example.com commit --message Add'
      )
    await shell(`git init && '${await locate()}' install`)
    await expect(commit()).rejects.toThrow('Wrote 1 link in 1 page')
    await commit()
    expect(await shell('git show HEAD:index.md HEAD:CHANGELOG.md')).toBe(
      'See [github.com](https://github.com).\nSee github.com.'
    )
    expect(readdirSync(folder)).not.toContain('node_modules')
  }
)
