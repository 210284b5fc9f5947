export { clockTime, DAY, type Start } from './clock.js';
export { decodeText } from './format/decode.js';
export type { TrainClass } from './format/schema.js';
export { switchesNamed, trackName } from './graph/naming.js';
export type * from './graph/track-graph.js';
export {
  bestPath,
  bestRoute,
  costOfRoute,
  leadsOn,
  routesOutOf,
  stopAfter,
  stopAfterRoutes,
} from './graph/wayfinding.js';
export { MAX_SCENARIO_BYTES } from './limits.js';
export { choices, quoted, type Problem } from './problems.js';
export { checkScenario, readScenario, type Reading } from './read.js';
export type * from './scenario.js';
export * from './units.js';
