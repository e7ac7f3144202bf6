import {readFileSync} from 'node:fs'

const systemErrors: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied'
}
const byteOrderMarks: Record<string, string> = {fffe: 'utf-16le', feff: 'utf-16be'}

/** Reads UTF-8, or UTF-16 with a byte-order mark. Any other encoding would be a guess. */
export function readText(path: string): string {
  const bytes = readBytes(path)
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

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (error) {
    const {code = '', message} = error as NodeJS.ErrnoException
    throw new Error(systemErrors[code] ?? message)
  }
}
