// A line on the terminal that shows how far a long review has come.

/** A review that is over sooner shows none. */
const quietMilliseconds = 500

export function showProgress(page: number, total: number): void {
  if (performance.now() > quietMilliseconds) write(`Page ${page} of ${total}`)
}

export function clearProgress(): void {
  if (performance.now() > quietMilliseconds) write('')
}

function write(text: string): void {
  // Spaces wipe the line, since a user with NO_COLOR may want no escape codes at all.
  if (process.stderr.isTTY) process.stderr.write(`\r${text.padEnd(30)}\r`)
}
