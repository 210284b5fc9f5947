export type * from '@highball/protocol';
export { delaySoFar, MAX_MESSAGE_LENGTH, passingRefusals, RELIEF, scoreSoFar } from '@highball/protocol';
export { clockAt, placeNames, TrainGraph, trainSheetCsv, type Shape } from '@highball/charts';
export { Client } from './client.js';
export { HighballError } from './error.js';
export type { FileContents } from './http.js';
export { Playback } from './playback.js';
export type { CommandOptions, JoinOptions, SessionStream, StreamEvents } from './session-stream.js';
