export type { Aspect, AspectTable, RouteSpeed } from './aspects/aspect-table.js';
export { clockTime, DAY, type Start } from './clock.js';
export { decodeText } from './format/decode.js';
export type { Bases } from './format/extends.js';
export { scenarioJsonSchema } from './format/json-schema.js';
export type { DrawingText, GraphText, PointText, SegmentText } from './format/graph-schema.js';
export type { TrainClass } from './format/values.js';
export { inGraphForm } from './graph-form/graph-form.js';
export { switchesNamed, trackName } from './graph/naming.js';
export { isAtSiding, isBufferStop } from './graph/tracks.js';
export type * from './graph/fittings.js';
export type * from './graph/track-graph.js';
export {
  bestPath,
  bestRoute,
  costOfRoute,
  endsOf,
  isHome,
  leadsOn,
  lengthFrom,
  placeOfStop,
  routesOutOf,
  stopAfter,
  stopAfterRoutes,
  turnsBack,
  usualPath,
} from './graph/wayfinding.js';
export {
  MAX_DISRUPTIONS,
  MAX_HOURS,
  MAX_NESTING,
  MAX_PLACES,
  MAX_PROBLEMS,
  MAX_SCENARIO_BYTES,
  MAX_TRAINS,
} from './limits.js';
export { choices, quoted, type Finding, type Path, type Problem, type Warning } from './problems.js';
export { checkScenario, readScenario, type Reading } from './read.js';
export type * from './scenario.js';
export { compileStored } from './stored.js';
export { nearest } from './suggest.js';
export * from './units.js';
export { awaitedFirst } from './compile/timetable.js';
export { formedOf } from './compile/workings.js';
export { effortAt } from './compile/effort.js';
export { parseStart, secondsOf } from './clock.js';
export type { TrainText } from './format/train-schema.js';
export { readUnchecked, type Unchecked } from './unchecked.js';
