export type { Retention } from './settings.js';
export { startWorker, type RunningWorker } from './start-worker.js';
