export const MAX_SCENARIO_BYTES = 8 * 1024 * 1024;
export const MAX_TRAINS = 5000;
export const MAX_MILES = 3000;
export const MAX_HOURS = 31 * 24;
export const MAX_PLACES = 2000;
/** Grades, and speed limits, on one line. */
export const MAX_RANGES = 10_000;
/** On all tracks together, at the lengths that the lines ask for. */
export const MAX_BLOCKS = 20_000;
/** In the graph form. */
export const MAX_SEGMENTS = 20_000;
/** The ways through all control points together, in the graph form. A ladder of crossovers doubles them at each rung. */
export const MAX_WAYS = 200_000;
export const MAX_ROUTES = 25_000;
/** Routes, times the stops that trains have yet to make where those differ. Each is a byte in a table. */
export const MAX_WAY_TABLES = 200_000_000;
export const MAX_DISRUPTIONS = 2000;
export const MAX_SEED = 0xffff_ffff;
export const MAX_NESTING = 20;
/** Past this many, more problems help nobody. */
export const MAX_PROBLEMS = 200;
/** Numbers, texts, lists and maps, with each alias written out. 8 MB of timetable holds about a million. */
export const MAX_VALUES = 1_500_000;
