const MB = 1024 * 1024;

/** All the files of a zip archive together. */
export const MAX_UNPACKED_BYTES = 256 * MB;
/** A timetable's file, be it text or a workbook. */
export const MAX_TIMETABLE_BYTES = 32 * MB;
/** All the parts of a workbook together. */
export const MAX_WORKBOOK_BYTES = 128 * MB;
/** Those that are not empty. The largest timetable that a scenario can hold takes about two million. */
export const MAX_CELLS = 2_500_000;
/** A TS2 simulation, unpacked. The largest that is published takes 3 MB. */
export const MAX_TS2_BYTES = 32 * MB;
export const MAX_TS2_ITEMS = 10_000;
/** As in a spreadsheet. */
export const MAX_COLUMNS = 16_384;
/** Characters in one line of delimited text, all of whose cells are held at once. */
export const MAX_LINE = 1_000_000;
