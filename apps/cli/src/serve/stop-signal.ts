/**
 * Aborts on Ctrl-C, SIGTERM or a closed terminal. Further signals change nothing:
 * under `npm start` each one arrives twice, from the terminal and from npm.
 */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop.abort());
  return stop.signal;
}
