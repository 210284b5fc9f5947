import type { Moment, Result, TrainResult } from '@highball/protocol';
import { isRequest, type Railroad } from '@highball/railroad';
import type { Schedule, Seconds } from '@highball/scenario';
import { sum } from './account.js';
import type { DueTimes } from './due-times.js';
import { abridged, Ledger } from './ledger.js';
import { costliestMoments } from './moments.js';
import { stateHash } from './state-hash.js';
import { span, Wording } from './wording.js';

/** Whoever is still waiting when time runs out is charged as if for this much longer, so doing nothing never pays. */
const PENALTY_WAIT: Seconds = 3600;
/** About how many losses a result gives in full. Its trains share them equally. */
const LOSSES_IN_FULL = 10_000;

export interface Ending {
  readonly outcome: Result['outcome'];
  readonly t: Seconds;
}

/** To two decimals, which keeps every second apart. */
export function inMinutes(seconds: Seconds): number {
  return Math.round((seconds * 100) / 60) / 100;
}

export function resultOf(railroad: Railroad, dueTimes: DueTimes, { outcome, t }: Ending): Result {
  const { scenario, fate } = railroad;
  const resumed = outcome === 'finished' ? t : scenario.timeLimit + PENALTY_WAIT;
  const ledger = new Ledger(railroad, dueTimes, t, resumed);
  const wording = new Wording(scenario);
  const trains = scenario.trains
    .filter(({ index }) => fate.ready[index] !== undefined)
    .map((train) => trainResultOf(train, railroad, ledger));
  const requests = requestsOf(railroad, t, resumed, wording);
  const waits = requests.map(({ wait }) => wait).filter(({ charged }) => charged > 0);
  const score = sum(trains.map(({ account }) => account.charged)) + sum(waits.map(({ charged }) => charged));
  const most = Math.ceil(LOSSES_IN_FULL / trains.length);
  return {
    outcome,
    t,
    delayMinutes: inMinutes(score),
    delaySeconds: score,
    stateHash: stateHash(railroad, t),
    trains: trains.map((train) => ({ ...train, losses: abridged(train.losses, most) })),
    requests: requests.map(({ request }) => request),
    meets: ledger.meets,
    moments: costliestMoments(trains, waits, ledger.meets, wording),
  };
}

function trainResultOf(train: Schedule, railroad: Railroad, ledger: Ledger): Required<TrainResult> {
  const { departed, arrived, stops } = railroad.state.trains.trains[train.index];
  const { losses, account } = ledger.of(train);
  return {
    id: train.id,
    class: train.consist.class,
    from: train.from.id,
    to: train.to.id,
    departed,
    arrived,
    delayMinutes: inMinutes(account.delay),
    priority: train.priority,
    stops: train.stops.map(({ place }, stop) => ({ at: place.id, arrived: null, departed: null, ...stops.at(stop) })),
    losses,
    account,
  };
}

/** The track forces that had asked by second `t`, each with its wait. */
function requestsOf(
  { scenario, fate, state }: Railroad,
  t: Seconds,
  resumed: Seconds,
  wording: Wording,
): { request: Result['requests'][number]; wait: Moment }[] {
  return scenario.disruptions.flatMap((work, index) => {
    const asked = fate.periods[index]?.begins;
    if (!isRequest(work) || asked === undefined || asked > t) return [];
    const granted = state.incidents.granted[index];
    const seconds = (granted ?? resumed) - asked;
    const charged = Math.max(0, seconds - work.window);
    const track = work.kind === 'track-time' ? work.track : work.tunnel.track;
    const outcome = granted === null ? 'never got it' : `waited ${span(seconds)}`;
    const text = `The track forces asked for ${track.name} at ${wording.time(asked)}, and ${outcome}.`;
    const at = track.station.place.id;
    return {
      request: { id: work.id, asked, granted, delayMinutes: inMinutes(charged) },
      wait: { cause: 'request', t: asked, at, trains: [], disruption: work.id, seconds, charged, text },
    };
  });
}
