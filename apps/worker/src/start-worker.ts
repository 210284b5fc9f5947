import { NestFactory } from '@nestjs/core';
import { WorkerModule, type WorkerSetup } from './worker.module.js';

export interface RunningWorker {
  /** Saves every session and hands its job back to the queue. */
  close(): Promise<void>;
}

export function startWorker(setup: WorkerSetup): Promise<RunningWorker> {
  return NestFactory.createApplicationContext(WorkerModule.with(setup), { abortOnError: false });
}
