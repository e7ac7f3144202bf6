// Reads files as text, and answers questions about paths and the folders above them.
import {existsSync, readFileSync, statSync} from 'node:fs'
import {dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'

/** Parsing a page of this size can take a gigabyte of memory. The largest real page we know has 4 MB. */
const maxMegabytes = 10

const systemErrors: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full'
}
const byteOrderMarks: Record<string, string> = {fffe: 'utf-16le', feff: 'utf-16be'}

interface FileText {
  text: string
  isUtf16: boolean
}

/** Reads a file as UTF-8, or as UTF-16 if it has that byte-order mark. Throws for other encodings. */
export function readText(path: string): FileText {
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
  return {text, isUtf16: encoding !== 'utf-8'}
}

/** Reads a page as text. Throws for a huge file, a pipe or a device, which could take forever. */
export function readPage(path: string): FileText {
  const stats = statSync(path)
  if (!stats.isFile()) throw new Error('is a pipe or device, not a page')
  if (stats.size > maxMegabytes * 1e6) {
    throw new Error(
      `is over the limit of ${maxMegabytes} MB for a page; split it, or list it in "review.exclude"`
    )
  }
  const {text, isUtf16} = readText(path)
  // satteri counts offsets from after a byte-order mark, so every leading mark has to be removed.
  return {text: text.replace(/^\ufeff+/, ''), isUtf16}
}

/** Describes an error in a few words, such as "permission denied", for a line that names the file. */
export function describeError(error: unknown): string {
  const {code = '', message} = error as NodeJS.ErrnoException
  return systemErrors[code] ?? message
}

export function isRepositoryRoot(folder: string): boolean {
  return existsSync(join(folder, '.git'))
}

/** Lists a folder and its ancestors, up to the root of its Git repository or else of the disk. */
export function foldersUpFrom(path: string): string[] {
  const folder = resolve(path)
  const isTop = isRepositoryRoot(folder) || dirname(folder) === folder
  return isTop ? [folder] : [folder, ...foldersUpFrom(dirname(folder))]
}

/** Returns `path` relative to `folder`, with forward slashes even on Windows. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/')
}

/** Whether the path is `folder` or lies under it. */
export function isInside(folder: string, path: string): boolean {
  const way = pathFrom(folder, path)
  // On Windows, `path.relative` returns an absolute path if the two paths are on different drives.
  return way.split('/')[0] !== '..' && !isAbsolute(way)
}
