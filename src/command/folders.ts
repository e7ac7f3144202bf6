// Where a folder lies: what is above it, and in which repository.
import {existsSync} from 'node:fs'
import {dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'

export function isRepositoryRoot(folder: string): boolean {
  return existsSync(join(folder, '.git'))
}

/** The folder and those above it, as far as the root of its repository, or else of the disk. */
export function foldersUpFrom(path: string): string[] {
  const folder = resolve(path)
  const isTop = isRepositoryRoot(folder) || dirname(folder) === folder
  return isTop ? [folder] : [folder, ...foldersUpFrom(dirname(folder))]
}

/** The path from `folder`, with forward slashes on any system. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/')
}

/** Whether the path is `folder` or lies under it. */
export function isInside(folder: string, path: string): boolean {
  const way = pathFrom(folder, path)
  // On Windows, the way to another drive is an absolute path.
  return way.split('/')[0] !== '..' && !isAbsolute(way)
}
