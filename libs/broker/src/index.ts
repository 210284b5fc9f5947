export { Broker, type BrokerSettings } from './broker.js';
export type { Unsubscribe } from './bus.js';
export { encodeFrame, type Frame } from './frames.js';
export type { Consumer, JobQueue, Outcome } from './job-queue.js';
export type { Answers, Question, Verdict } from './questions.js';
