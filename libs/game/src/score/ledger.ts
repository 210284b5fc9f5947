import type { DelayAccount, Cause, Loss, MeetResult } from '@highball/protocol';
import { restOfRunAlone, SoloRuns, type Blame, type Mark, type Railroad } from '@highball/railroad';
import type { PlaceId, Schedule, Seconds, TrainId } from '@highball/scenario';
import { accountOf, type Charge } from './account.js';
import type { DueTimes } from './due-times.js';
import { turnsOf, type Turn } from './hindsight.js';
import { stagesOf } from './stages.js';

/** Reads the delay log of a game that is over. Whoever had not arrived goes on unimpeded at `resumed`. */
export class Ledger {
  readonly meets: MeetResult[];
  /** By train and place, the last train that it took that siding for. */
  private readonly sidingsFor = new Map<string, TrainId>();
  /** Of the trains that never left. */
  private readonly unbegun: SoloRuns;

  constructor(
    private readonly railroad: Railroad,
    private readonly dueTimes: DueTimes,
    private readonly ended: Seconds,
    private readonly resumed: Seconds,
  ) {
    const { trains, graph } = railroad.scenario;
    this.unbegun = new SoloRuns(railroad.scenario, railroad.fate.slowOrders);
    this.meets = railroad.delayLog.state.encounters.map(({ kind, t, at, siding, main }) => {
      this.sidingsFor.set(`${siding}/${at}`, main);
      return { kind, t, at: graph.places[at].id, siding: trains[siding].id, main: trains[main].id };
    });
  }

  of(train: Schedule): { account: DelayAccount; losses: Loss[] } {
    const arrivals = this.arrivalsOf(train);
    const stages = stagesOf(train, this.turnsOf(train), arrivals, this.dueTimes);
    const lateness = arrivals.map((t, waypoint) => t - this.dueTimes.dueAt(train, waypoint));
    const { account, charges } = accountOf(train, stages, lateness);
    return { account, losses: charges.map((charge) => this.lossOf(train, charge)) };
  }

  /** When a train reached each waypoint; for those it did not, when it would have. */
  private arrivalsOf(train: Schedule): Seconds[] {
    const { stops, arrived, departed, yard, job } = this.railroad.state.trains.trains[train.index];
    const made = stops.map((stop) => stop.arrived);
    if (arrived !== null) return [...made, arrived];
    const isAtOrigin = departed === null && (yard ?? train.from.index) === train.from.index;
    if (isAtOrigin && !job && !this.railroad.trains.runOf(train.index)) {
      const leaves = Math.max(this.resumed, this.railroad.fate.ready[train.index]!);
      const { ready, times } = this.unbegun.of(train, leaves);
      return [...times.stops, times.arrived].map((t = times.arrived) => t - ready + leaves);
    }
    const rest = restOfRunAlone(this.railroad, train, this.resumed);
    return [...made, ...rest.stops.slice(made.length).map((t) => t ?? rest.arrived), rest.arrived];
  }

  private turnsOf({ index, from, after }: Schedule): Turn[] {
    const { delayLog, fate, state } = this.railroad;
    const { spells, holds } = delayLog.state.trains[index];
    const end = { ...delayLog.markOf(index), t: this.ended };
    const first = after ? blameOf('knock-on', from.index, after.train.index) : null;
    const turns = [{ t: 0, stops: 0, along: 0, blame: first }, ...turnsOf(spells, holds, end, fate)];
    if (state.trains.trains[index].arrived !== null) return turns;
    return [...turns, ...this.lastTurns(index, end, turns[turns.length - 1].blame)];
  }

  /** A train that was still moving is stopped by the end of the game, so that is what its starting goes with. */
  private lastTurns(train: TrainId, end: Mark, last: Blame | null): Turn[] {
    const { delayLog, scenario, trains } = this.railroad;
    const hold = delayLog.state.trains[train].holds.at(-1);
    const isMoving = (trains.runOf(train)?.speed ?? 0) > 0;
    const reason = isMoving ? null : hold?.ended === null ? hold.reasons.at(-1)!.blame : last;
    const unfinished = blameOf('unfinished', reason?.at ?? delayLog.placeOf(train), reason?.train ?? null);
    return [
      { ...end, blame: unfinished },
      { ...end, t: scenario.timeLimit, blame: { ...unfinished, cause: 'penalty' } },
      { ...end, t: this.resumed, blame: isMoving ? unfinished : (last ?? unfinished) },
    ];
  }

  private lossOf({ index }: Schedule, { blame, t, seconds, charged }: Charge): Loss {
    const { trains, graph, disruptions } = this.railroad.scenario;
    const { cause, at, disruption } = blame;
    const other = (cause === 'siding' ? this.sidingsFor.get(`${index}/${at}`) : undefined) ?? blame.train;
    return {
      cause,
      t,
      at: graph.places[at].id,
      ...(other !== null && { train: trains[other].id }),
      ...(disruption !== null && { disruption: disruptions[disruption].id }),
      seconds,
      charged,
    };
  }
}

/** Keeps the costliest `most` of a train's losses as they are, and gives the rest as one for each cause. */
export function abridged(losses: Loss[], most: number): Loss[] {
  if (losses.length <= most) return losses;
  const kept = new Set(losses.toSorted(byCost).slice(0, most));
  const rest = new Map<Cause, Loss>();
  for (const { cause, t, seconds, charged } of losses.filter((loss) => !kept.has(loss))) {
    const sum = rest.get(cause) ?? { cause, t, seconds: 0, charged: 0 };
    rest.set(cause, { ...sum, seconds: sum.seconds + seconds, charged: sum.charged + charged });
  }
  return [...kept, ...rest.values()].sort((a, b) => a.t - b.t);
}

type Cost = Pick<Loss, 'charged' | 'seconds'>;

export function byCost(a: Cost, b: Cost): number {
  return b.charged - a.charged || b.seconds - a.seconds;
}

function blameOf(cause: Cause, at: PlaceId, train: TrainId | null): Blame {
  return { cause, at, train, disruption: null };
}
