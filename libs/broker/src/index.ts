export { Broker, type BrokerSettings } from './broker.js';
export type { Unsubscribe } from './bus.js';
export type { Consumer, Outcome } from './consumer.js';
export { encodeFrame, type Frame } from './frames.js';
export type { JobQueue } from './job-queue.js';
export type { Load } from './loads.js';
export { PATIENCE_MS, type Answers, type Question, type Verdict } from './questions.js';
export type { Rate } from './tallies.js';
