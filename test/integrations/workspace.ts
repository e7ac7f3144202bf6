// A temporary folder in which to install the package as a user would.
import {execFile} from 'node:child_process'
import {cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, delimiter, join} from 'node:path'
import {promisify} from 'node:util'
import {afterAll} from 'vitest'
import {projectRoot} from '../process.js'

// What npm and vitest set for this run must not reach the builds.
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(npm_(package|lifecycle|config_(local_prefix|user_agent))|VITEST|NODE_ENV$|TEST$)/.test(name)
)
const environment = {
  ...Object.fromEntries(inherited),
  ASTRO_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false'
}

/** Runs a command in `cwd`, with `bin` first on the PATH, and gives what it printed. */
export async function exec(cwd, [command, ...parameters], bin) {
  const env = {...environment, PATH: [bin, environment.PATH].filter(Boolean).join(delimiter)}
  try {
    const {stdout} = await promisify(execFile)(command, parameters, {cwd, env, maxBuffer: 1e8})
    return stdout.trim()
  } catch (error) {
    throw Object.assign(new Error(`${error.message}\n${error.stdout}`), {status: error.code})
  }
}

/** A folder that is removed after the file's tests. */
export function createWorkspace() {
  const workspace = mkdtempSync(join(tmpdir(), 'remark-bare-links-'))
  afterAll(() => rmSync(workspace, {recursive: true, force: true}))
  return workspace
}

export function createEmptyProject(workspace, name) {
  const folder = join(workspace, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}')
  return folder
}

/** The path of the tarball that `npm publish` would upload. */
export async function pack(workspace) {
  const output = await exec(projectRoot, ['npm', 'pack', '--pack-destination', workspace])
  return join(workspace, output.split('\n').at(-1))
}

/** A repository of the project as it stands, unbuilt, with any uncommitted changes. */
export async function createRepository(workspace) {
  const folder = mkdtempSync(join(workspace, 'repository-'))
  const filter = (path) => !/^(\.git|node_modules|dist)$/.test(basename(path))
  cpSync(projectRoot, folder, {recursive: true, filter})
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com']
  await exec(folder, [...git, 'init'])
  await exec(folder, [...git, 'add', '.'])
  await exec(folder, [...git, 'commit', '--no-gpg-sign', '--message', 'Add the project'])
  return folder
}

/** The folder of a Node that Astro accepts, or nothing if the running one will do. */
export async function installNewerNode(workspace) {
  if (Number.parseInt(process.versions.node, 10) >= 22) return undefined
  const folder = createEmptyProject(workspace, 'node')
  await exec(folder, ['npm', 'install', '--ignore-scripts=false', 'node@24'])
  return join(folder, 'node_modules', '.bin')
}

/** The folder of pnpm. */
export async function installPnpm(workspace) {
  const folder = createEmptyProject(workspace, 'pnpm')
  await exec(folder, ['npm', 'install', '--ignore-scripts=false', 'pnpm@12'])
  return join(folder, 'node_modules', '.bin')
}

/** The folder of this major version of npm, and of a Node that every version accepts. */
export async function installNpm(workspace, version) {
  const folder = createEmptyProject(workspace, `npm-${version}`)
  await exec(folder, ['npm', 'install', '--ignore-scripts=false', 'node@24', `npm@${version}`])
  return join(folder, 'node_modules', '.bin')
}

/** The path of conda-forge's pre-commit, which installs a hook in another way than Debian's does. */
export async function installCurrentPreCommit(workspace) {
  const folder = join(workspace, 'conda')
  const create = ['micromamba', 'create', '--yes', '--prefix', folder, '--channel', 'conda-forge']
  await exec(workspace, [...create, 'pre-commit>=4.7'])
  return join(folder, 'bin', 'pre-commit')
}
