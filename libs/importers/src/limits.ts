const MB = 1024 * 1024;

/** All the files of a zip archive together. */
export const MAX_UNPACKED_BYTES = 256 * MB;
/** A timetable's file, be it text or a workbook. */
export const MAX_TIMETABLE_BYTES = 32 * MB;
