export type { Imported } from './imported.js';
export { MAX_TIMETABLE_BYTES, MAX_UNPACKED_BYTES } from './limits.js';
