export { JobThread, Overtime } from './job-thread.js';
export { ReliefThread, type PlayedPar, type Turn } from './relief-thread.js';
export { serveJobs } from './serve-jobs.js';
