import { setFlagsFromString } from 'node:v8';

/**
 * V8 optimizes warm code on other threads, which pays in a server that runs for days. Over a test's few seconds it takes
 * a third of the processor's time, so here only hot code is optimized. Later versions of V8 have other flags.
 */
export const OPTIMIZE_LATE = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=1000000', '--wasm-tiering-budget=200000000']
  : [];

// Importing this file is enough for a process that is already running.
for (const flag of OPTIMIZE_LATE) setFlagsFromString(flag);
