export type * from '@highball/protocol';
export { MAX_MESSAGE_LENGTH } from '@highball/protocol';
export { Client } from './client.js';
export { HighballError } from './error.js';
export { Playback } from './playback.js';
export type { SessionStream, StreamEvents } from './session-stream.js';
