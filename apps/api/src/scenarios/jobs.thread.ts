import { parentPort, workerData } from 'node:worker_threads';
import { describeLayout } from '@highball/game';
import { readScenario } from '@highball/scenario';
import { examine } from './examine.js';

const JOBS = {
  examine,
  /** Of a stored version, which is known to be sound. */
  layout(source: Uint8Array): string {
    const reading = readScenario(source);
    if (!reading.ok) throw new Error(`A stored scenario does not compile: ${reading.problems[0].message}`);
    return JSON.stringify(describeLayout(reading.scenario));
  },
};

export type Jobs = typeof JOBS;

const { job, source } = workerData as { job: keyof Jobs; source: Uint8Array };
parentPort?.postMessage(JOBS[job](source));
