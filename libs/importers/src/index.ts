export { importGtfs } from './gtfs/import-gtfs.js';
export type { GtfsOptions } from './gtfs/options.js';
export type { Imported } from './imported.js';
export { MAX_TIMETABLE_BYTES, MAX_TS2_BYTES, MAX_UNPACKED_BYTES } from './limits.js';
export { importTs2 } from './ts2/import-ts2.js';
export { tidyYaml } from './tidy-yaml.js';
export { IN_THE_SCENARIO } from './timetable/base.js';
export { exportTimetable, type ExportOptions } from './timetable/export-timetable.js';
export { importTimetable, type TimetableOptions } from './timetable/import-timetable.js';
