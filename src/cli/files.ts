import {existsSync, readFileSync, statSync} from 'node:fs'
import {dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'

/** A page of this size can take a gigabyte to parse. The largest real one that we know has 4 MB. */
const maxMegabytes = 10

const systemErrors: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full'
}
const byteOrderMarks: Record<string, string> = {fffe: 'utf-16le', feff: 'utf-16be'}

/** Reads UTF-8, or UTF-16 with a byte-order mark. Any other encoding would be a guess. */
export function readText(path: string): string {
  const bytes = readFileSync(path)
  const encoding = byteOrderMarks[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  let text: string
  try {
    text = new TextDecoder(encoding, {fatal: true}).decode(bytes)
  } catch {
    throw new Error(`is not valid ${encoding.toUpperCase()}; save it as UTF-8`)
  }
  if (text.includes('\0')) {
    throw new Error(
      'holds NUL bytes, as binary files, UTF-32 and unmarked UTF-16 do; save it as UTF-8'
    )
  }
  return text
}

/** The same, but it first refuses what would take minutes to review, or never end. */
export function readPage(path: string): string {
  const stats = statSync(path)
  if (!stats.isFile()) throw new Error('is a pipe or device, not a page')
  if (stats.size > maxMegabytes * 1e6) {
    throw new Error(
      `is over the limit of ${maxMegabytes} MB for a page; split it, or list it in "review.exclude"`
    )
  }
  // The parsers count offsets from after a mark, and a file may have two.
  return readText(path).replace(/^\ufeff+/, '')
}

/** What went wrong with a file, in a few words. */
export function describeError(error: unknown): string {
  const {code = '', message} = error as NodeJS.ErrnoException
  return systemErrors[code] ?? message
}

// Where a folder lies: what is above it, and in which repository.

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
