// Helpers for reading and replacing text files, comparing paths and listing parent folders.
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync
} from 'node:fs'
import {dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'

/**
 * The size limit for a page. Parsing 10 MB can take a gigabyte of memory. The largest real page
 * that we know of is 4 MB.
 */
const maxMegabytes = 10

/** Matches the extensions that Astro and Jekyll read as Markdown, and those of MDX and mdsvex. */
export const pageName: RegExp = /\.(md|markdown|mdown|mdwn|mkd|mkdn|mkdown|mdx|svx)$/i

const systemErrors: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full'
}
const byteOrderMarks: Record<string, string> = {fffe: 'utf-16le', feff: 'utf-16be'}

interface FileText {
  text: string
  isUtf16: boolean
  bytes: Buffer
}

/**
 * Reads a file as UTF-8, or as UTF-16 if it has a UTF-16 byte-order mark. Throws for other
 * encodings.
 */
export function readText(path: string): FileText {
  const bytes = readFileSync(path)
  const encoding = encodingOf(bytes)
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
  return {text, isUtf16: encoding !== 'utf-8', bytes}
}

/** Reads a file that is only to be searched, in which a stray byte does no harm. */
export function readLoosely(path: string): string | undefined {
  if (!statSync(path, {throwIfNoEntry: false})?.isFile()) return undefined
  const bytes = readFileSync(path)
  return new TextDecoder(encodingOf(bytes)).decode(bytes)
}

function encodingOf(bytes: Buffer): string {
  return byteOrderMarks[bytes.toString('hex', 0, 2)] ?? 'utf-8'
}

/**
 * Reads a page as text. Throws if the file is too large. Also throws for a pipe or a device,
 * because reading one might never end.
 */
export function readPage(path: string): FileText {
  const stats = statSync(path)
  if (!stats.isFile()) throw new Error('is a pipe or device, not a page')
  if (stats.size > maxMegabytes * 1e6) {
    throw new Error(
      `is over the limit of ${maxMegabytes} MB for a page; split it, or list it in "review.exclude"`
    )
  }
  const file = readText(path)
  // Remove byte-order marks from the start of the text. The satteri Markdown parser does not count
  // a leading mark, so its offsets would not match the text.
  return {...file, text: file.text.replace(/^\ufeff+/, '')}
}

/**
 * Checks that `--fix` can edit a page, and returns the byte-order marks that `readPage` removed from
 * its start.
 */
export function readEditablePage(path: string): {byteOrderMarks: string} {
  const {isUtf16, bytes} = readPage(path)
  if (isUtf16) throw new Error('is UTF-16; save it as UTF-8')
  checkNotReadOnly(path)
  return {byteOrderMarks: /^\ufeff*/.exec(bytes.toString())?.[0] ?? ''}
}

/** Throws if the file's mode lets nobody write to it. The system would still let root do so. */
function checkNotReadOnly(path: string): void {
  if ((statSync(path).mode & 0o222) === 0) throw new Error('is read-only')
}

/**
 * Writes a temporary file and renames it, so that a failed write cannot corrupt the original. The
 * file keeps its mode, group and owner where it can. `path` must not be a symbolic link.
 */
export function replaceFile(path: string, content: string | Buffer): void {
  const old = statSync(path, {throwIfNoEntry: false})
  const draft = join(dirname(path), `.bare-links-${process.pid}.tmp`)
  // A rename would replace even a read-only file, so the permission has to be checked first.
  if (old) accessSync(path, constants.W_OK)
  try {
    writeFileSync(draft, content, {flush: true, mode: old?.mode})
    if (old) copyPermissions(old, draft)
    renameSync(draft, path)
  } finally {
    rmSync(draft, {force: true})
  }
}

function copyPermissions({uid, gid, mode}: Stats, path: string): void {
  try {
    // Only root may give a file to another user, but a member of a group may give it to that group.
    chownSync(path, process.geteuid?.() === 0 ? uid : -1, gid)
  } catch {
    // Anyone may edit a file that all can write to, but it then gets that user's own group.
  }
  chmodSync(path, mode)
}

/** Describes an error in a few words, such as "permission denied", without the file's path. */
export function describeError(error: unknown): string {
  const {code = '', message} = error as NodeJS.ErrnoException
  return systemErrors[code] ?? message
}

/** Resolves the symbolic links in a path. A path that does not exist is only made absolute. */
export function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path)
}

export function isRepositoryRoot(folder: string): boolean {
  return existsSync(join(folder, '.git'))
}

/** Lists a folder and its ancestors. Stops at the root of a Git repository or of the disk. */
export function foldersUpFrom(path: string): string[] {
  const folder = resolve(path)
  const isTop = isRepositoryRoot(folder) || dirname(folder) === folder
  return isTop ? [folder] : [folder, ...foldersUpFrom(dirname(folder))]
}

/** Returns the root of the Git repository that holds `path`, if there is one. */
export function repositoryOf(path: string): string | undefined {
  return foldersUpFrom(path).find(isRepositoryRoot)
}

/** Returns `path` relative to `folder`, with forward slashes even on Windows. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/')
}

export function isInside(folder: string, path: string): boolean {
  const way = pathFrom(folder, path)
  // On Windows, `path.relative` returns an absolute path if the two paths are on different drives.
  return way.split('/')[0] !== '..' && !isAbsolute(way)
}

/** Whether `path` is in `folder`, either as they are written or once symbolic links are resolved. */
export function leadsInto(folder: string, path: string): boolean {
  return isInside(folder, path) || isInside(realPathOf(folder), realPathOf(path))
}

/** Whether a skipped path is a page, or a folder that has one or cannot be read. */
export function holdsPage(path: string): boolean {
  if (!path.endsWith('/')) return pageName.test(path)
  try {
    return readdirSync(path, {withFileTypes: true}).some((entry) =>
      holdsPage(path + entry.name + (entry.isDirectory() ? '/' : ''))
    )
  } catch {
    return true
  }
}
