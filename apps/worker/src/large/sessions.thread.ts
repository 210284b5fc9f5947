import { parentPort } from 'node:worker_threads';
import { PATIENCE_MS } from '@highball/broker';
import { compileStored, type Scenario } from '@highball/scenario';
import { LiveSession } from '../session/live-session.js';
import { connect, unheeded, type Opening, type SessionCalls, type WorkerCalls } from './calls.js';

/** By version. Each lasts for as long as a session here uses it. */
const scenarios = new Map<number, WeakRef<Scenario>>();
let reliefs = 0;

parentPort?.on('message', ({ port, document, taken, orders, graceMs }: Opening) => {
  const worker = connect<WorkerCalls, SessionCalls>(port, {
    run: async () => (await opened).run(),
    wake: async () => {
      const session = await opened;
      session.wake();
      return session.lag;
    },
    follow: async (newer) => (await opened).follow(newer),
    setCutOff: async (isCutOff) => (await opened).setCutOff(isCutOff),
    answer: async (question, askedAt) => {
      const session = await opened;
      // The thread has been busy for so long that whoever asked has been told to ask again.
      return Date.now() - askedAt < PATIENCE_MS ? session.answer(question) : undefined;
    },
    handOver: async () => (await opened).handOver(),
  });
  port.on('close', () => worker.$close());

  const open = async (): Promise<LiveSession> => {
    const scenario = scenarios.get(taken.versionId)?.deref() ?? compileStored(document);
    scenarios.set(taken.versionId, new WeakRef(scenario));
    return LiveSession.open(scenario, taken, orders, {
      journal: { commit: worker.commit, confirm: worker.confirm, close: worker.close },
      graceMs,
      publish: (frame) => unheeded(worker.publish(frame)),
      report: (error) => unheeded(worker.report(error)),
      engage: () => {
        const relief = ++reliefs;
        return {
          start: (view, t) => worker.startRelief(relief, view, t),
          turn: (t, changes) => worker.turnRelief(relief, t, changes),
          drop: () => unheeded(worker.dropRelief(relief)),
        };
      },
    });
  };
  const opened = open();
  unheeded(opened);
});
