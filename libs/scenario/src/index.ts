export type { Aspect, AspectTable, RouteSpeed } from './aspects/aspect-table.js';
export { clockTime, DAY, type Start } from './clock.js';
export { decodeText } from './format/decode.js';
export type { Bases } from './format/extends.js';
export { scenarioJsonSchema } from './format/json-schema.js';
export type { TrainClass } from './format/values.js';
export { switchesNamed, trackName } from './graph/naming.js';
export type * from './graph/fittings.js';
export type * from './graph/track-graph.js';
export {
  bestPath,
  bestRoute,
  costOfRoute,
  leadsOn,
  lengthFrom,
  routesOutOf,
  stopAfter,
  stopAfterRoutes,
  usualPath,
} from './graph/wayfinding.js';
export { MAX_NESTING, MAX_SCENARIO_BYTES } from './limits.js';
export { choices, quoted, type Finding, type Path, type Problem } from './problems.js';
export { checkScenario, readScenario, type Reading } from './read.js';
export type * from './scenario.js';
export { compileStored } from './stored.js';
export { nearest } from './suggest.js';
export * from './units.js';
export { effortAt } from './compile/effort.js';
export { parseStart, secondsOf } from './clock.js';
export type { TrainText } from './format/train-schema.js';
export { MAX_HOURS, MAX_PROBLEMS, MAX_TRAINS } from './limits.js';
export { readUnchecked, type Unchecked } from './unchecked.js';
