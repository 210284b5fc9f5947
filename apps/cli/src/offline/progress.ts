/** Shows a line on standard error while some long work runs, if that is a terminal. */
export function withProgress<Value>(line: string | false, work: () => Value): Value {
  const { stderr } = process;
  if (!line || !stderr.isTTY) return work();
  // With the cursor back at its start, any message takes the line's place.
  stderr.write(`${line}\r`);
  try {
    return work();
  } finally {
    stderr.clearLine(0);
  }
}
