export { Metrics, METRICS_TYPE, type DropReason } from './metrics.js';
export { PROBE_MS, Readiness, type Probe } from './readiness.js';
