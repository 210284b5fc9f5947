import { leavingTime, type Blame } from '@highball/railroad';
import type { Schedule, Seconds } from '@highball/scenario';
import type { DueTimes } from './due-times.js';
import type { Turn } from './hindsight.js';

/** Trains move in whole seconds, so two runs that are alike can differ by less than this. */
const NOISE: Seconds = 4;

/** A train that is gathering speed may be held to a limit until the next joint, and lose this, before it is noted. */
const UNNOTICED: Seconds = 60;

export interface Share {
  readonly blame: Blame;
  readonly t: Seconds;
  seconds: Seconds;
}

/** A train's way to one waypoint, from its origin or the stop before. */
export interface Stage {
  /** How far behind its unimpeded run it was when it was free to leave, and when it arrived. Never below zero. */
  readonly behindLeaving: Seconds;
  readonly behindArriving: Seconds;
  /** They add up to all that it lost on the way, and each is above zero. */
  readonly shares: Share[];
}

/** At each turn a train is so far behind its unimpeded run. What that grows by until the next goes to the turn's blame. */
export function stagesOf(
  train: Schedule,
  turns: readonly Turn[],
  arrivals: readonly Seconds[],
  due: DueTimes,
): Stage[] {
  let blame: Blame | null = null;
  let next = 0;
  return due.yardsticks(train).map(({ leaves, arrives, pace }, stage) => {
    const arrived = arrivals[stage];
    const free = stage === 0 ? leaves : leavingTime(train, stage - 1, arrivals[stage - 1]);
    let at = (stage === 0 ? train.from : train.stops[stage - 1].place).index;
    const shares: Share[] = [];
    let [since, booked] = [free, 0];
    const book = (t: Seconds, lost: Seconds, then: Blame | null): void => {
      if (!blame && then && Math.abs(lost - booked) <= UNNOTICED) return void (since = Math.max(t, free));
      const to = blame ?? { cause: 'detour', at, train: null, disruption: null };
      if (lost !== booked) shares.push({ blame: to, t: since, seconds: lost - booked });
      [since, booked, at] = [Math.max(t, free), lost, to.at];
    };
    for (; next < turns.length && turns[next].stops <= stage; next++) {
      const { t, along } = turns[next];
      book(t, Math.max(0, t - free) - pace.timeTo(along), turns[next].blame);
      ({ blame } = turns[next]);
    }
    book(arrived, arrived - free - (arrives - leaves), null);
    return {
      behindLeaving: Math.max(0, free - leaves),
      behindArriving: Math.max(0, arrived - arrives),
      shares: withoutNoise(gathered(shares)).filter(({ seconds }) => seconds > 0),
    };
  });
}

/** What is the same matter, wherever along the line it is felt, has one key. */
export function keyOf({ cause, at, train, disruption }: Blame): string {
  const isSpread = cause === 'following' || cause === 'backing' || disruption !== null;
  return `${cause}/${isSpread ? '' : at}/${train}/${disruption}`;
}

function gathered(shares: readonly Share[]): Share[] {
  const byKey = new Map<string, Share>();
  for (const share of shares) {
    const key = keyOf(share.blame);
    const earlier = byKey.get(key);
    if (earlier) earlier.seconds += share.seconds;
    else byKey.set(key, share);
  }
  return [...byKey.values()];
}

/** A second or two either way goes to the real loss before it, or else to the first; failing any, to the largest. */
function withoutNoise(shares: readonly Share[]): Share[] {
  if (shares.length === 0) return [];
  const isNoise = ({ seconds }: Share): boolean => Math.abs(seconds) < NOISE;
  const real = shares.filter(({ seconds }) => seconds >= NOISE);
  const kept = real.length > 0 ? real : [shares.reduce((most, each) => (each.seconds > most.seconds ? each : most))];
  for (const noise of shares.filter((share) => isNoise(share) && !kept.includes(share)))
    (kept.findLast(({ t }) => t <= noise.t) ?? kept[0]).seconds += noise.seconds;
  return kept;
}
