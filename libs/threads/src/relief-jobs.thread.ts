import { constants, getPriority, setPriority } from 'node:os';
import { deflateSync } from 'node:zlib';
import { RELIEF, type Advice, type Changes, type Command, type ParScore, type View } from '@highball/protocol';
import { advise, playPar, Relief } from '@highball/relief';
import { compileStored, type Scenario, type Seconds } from '@highball/scenario';
import { LRUCache } from 'lru-cache';
import { serveJobs } from './serve-jobs.js';

/** A scenario version. Its document is sent only to a thread that has answered that it does not know it. */
export interface Version {
  id: number;
  document?: string;
}

export interface Turn {
  commands: Command[];
  next: Seconds;
}

export interface PlayedPar extends ParScore {
  /** JSON. */
  result: string;
  /** JSON, deflated. */
  record: Uint8Array<ArrayBuffer>;
}

/** Counted in characters of JSON. */
const KEPT_SIZE = 16_000_000;

const scenarios = new LRUCache<number, Scenario>({ max: 100, maxSize: KEPT_SIZE });
const reliefs = new Map<string, Relief>();

function scenarioOf({ id, document }: Version): Scenario | undefined {
  const known = scenarios.get(id);
  if (known || document === undefined) return known;
  const scenario = compileStored(document);
  scenarios.set(id, scenario, { size: document.length });
  return scenario;
}

/** Each gives undefined if the thread does not have the version, or the relief, that it is asked about. */
const JOBS = {
  start: (version: Version, key: string, view: View, t: Seconds): Turn | undefined => {
    const scenario = scenarioOf(version);
    if (scenario) reliefs.set(key, new Relief(scenario, view, RELIEF));
    return JOBS.turn(key, t, []);
  },

  turn: (key: string, t: Seconds, changes: readonly Changes[]): Turn | undefined => reliefs.get(key)?.turn(t, changes),

  drop: (key: string): void => void reliefs.delete(key),

  advise: (version: Version, view: View, t: Seconds): Advice | undefined => {
    const scenario = scenarioOf(version);
    return scenario && advise(scenario, view, t);
  },

  par: (version: Version, seed: number): PlayedPar | undefined => {
    giveWay();
    const scenario = scenarioOf(version);
    if (!scenario) return undefined;
    const record = playPar(scenario, seed);
    const { delayMinutes, delaySeconds } = record.result;
    const result = JSON.stringify(record.result);
    return { delayMinutes, delaySeconds, result, record: new Uint8Array(deflateSync(JSON.stringify(record))) };
  },
};

/** Only Linux gives each thread a priority of its own. Elsewhere this would slow the games too. */
function giveWay(): void {
  const { PRIORITY_BELOW_NORMAL } = constants.priority;
  if (process.platform === 'linux' && getPriority() < PRIORITY_BELOW_NORMAL) setPriority(PRIORITY_BELOW_NORMAL);
}

export type ReliefJobs = typeof JOBS;

serveJobs(JOBS);
