export { Broker, type BrokerSettings } from './broker.js';
export type { Unsubscribe } from './bus.js';
export { encodeFrame, type Frame } from './frames.js';
export type { Answers, Question, Verdict } from './questions.js';
export type { Outcome, SessionConsumer } from './session-queue.js';
