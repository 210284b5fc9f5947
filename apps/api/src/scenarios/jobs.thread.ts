import { describeLayout } from '@highball/game';
import type { Debrief } from '@highball/protocol';
import { compileStored } from '@highball/scenario';
import { serveJobs } from '@highball/threads';
import type { Conversions, Converted } from '../imports/conversions.js';
import { debriefFrom } from '../sessions/stored-debrief.js';
import { check } from './check.js';
import { examine } from './examine.js';

const JOBS = {
  examine,
  check,
  layout: (document: string): Uint8Array => Buffer.from(JSON.stringify(describeLayout(compileStored(document)))),
  debrief: (document: string, result: Uint8Array, par: string | undefined): Debrief =>
    debriefFrom(compileStored(document), result, par),
  // Most threads never need the importers' libraries.
  convert: async (name: keyof Conversions, inputs: unknown[]): Promise<Converted> =>
    (await import('../imports/conversions.js')).convert(name, inputs),
};

export type Jobs = typeof JOBS;

serveJobs(JOBS);
