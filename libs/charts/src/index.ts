export { clockAt } from './clock.js';
export { placeNames } from './names.js';
export type { Shape } from './shape.js';
export { TrainGraph } from './train-graph.js';
export { trainSheetCsv } from './train-sheet.js';
