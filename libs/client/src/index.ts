export type * from '@highball/protocol';
export { Client } from './client.js';
export { HighballError } from './error.js';
export type { SessionStream, StreamEvents } from './session-stream.js';
