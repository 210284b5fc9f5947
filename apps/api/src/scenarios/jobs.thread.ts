import { describeLayout } from '@highball/game';
import { compileStored } from '@highball/scenario';
import { serveJobs } from '@highball/threads';
import { examine } from './examine.js';

const JOBS = {
  examine,
  layout: (document: string): string => JSON.stringify(describeLayout(compileStored(document))),
};

export type Jobs = typeof JOBS;

serveJobs(JOBS);
