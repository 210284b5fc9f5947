import { parentPort, workerData } from 'node:worker_threads';
import { examine } from './examine.js';

parentPort?.postMessage(examine(workerData as Uint8Array));
