export { Metrics, type DropReason } from './metrics.js';
