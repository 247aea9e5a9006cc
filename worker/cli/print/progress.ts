/** One line on a terminal, which each call writes over. */
export function showProgress(text: string): void {
  const { isTTY, columns } = process.stderr;
  // A line that wraps could not be written over.
  if (isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, (columns || 80) - 1)}`);
}
