import type { Timing, TrainPassage, View } from '@highball/protocol';
import { isPassingPlace, WORD_OF_LATENESS, type Reported, type Reports } from '@highball/railroad';
import type { Lane, PlaceId, Schedule, Seconds, TrainId } from '@highball/scenario';
import type { Almanac } from './almanac.js';
import { timesOnSheet } from '../picture/sheet.js';

const UNHEARD_OF: Reported = {
  listed: false,
  ready: Infinity,
  passed: null,
  reached: [],
  left: [],
  stops: [],
  leaves: 0,
  word: null,
  arrived: null,
};

/** The train sheet, read back from one moment's view so that the rule book can be applied to it. */
export class ViewReports implements Reports {
  private readonly entries: Reported[] = [];

  constructor(
    private readonly almanac: Almanac,
    private readonly view: View,
    private readonly now: Seconds,
  ) {}

  entry(train: TrainId): Reported {
    return (this.entries[train] ??= this.read(this.almanac.scenario.trains[train]));
  }

  laneOf(train: TrainId): Lane | undefined {
    const schedule = this.almanac.scenario.trains[train];
    const track = this.passagesOf(schedule).at(0)?.track;
    if (!track) return undefined;
    const { direction } = this.view.trains[schedule.id];
    return this.almanac.tracks.get(track)!.lanes.find(({ legs }) => legs[0].direction === direction);
  }

  /** A train that was heard of at a blind siding may be long gone. */
  trainsIn(lane: Lane): TrainId[] {
    const { place, worked } = lane.exit.point;
    if (!place.operator && worked === 'crews') return [];
    return this.almanac.scenario.trains.map(({ index }) => index).filter((train) => this.laneOf(train) === lane);
  }

  /** False for a train that comes from another, until that one has freed it. */
  isCalled(train: Schedule): boolean {
    const { id, after, regular } = train;
    if (!after || this.view.trains[id].status !== 'due') return true;
    const { listed, arrived, stops } = this.entry(after.train.index);
    if (!listed || arrived !== null || stops.length > (after.stop ?? Infinity)) return true;
    return !regular && this.passagesOf(train).some(({ neededBy, limit }) => neededBy !== null || limit !== null);
  }

  /** Whether a train's time is known. A yard tells of lateness only shortly before the booked time. */
  isConfirmed(train: Schedule): boolean {
    const { status, ready } = this.view.trains[train.id];
    if (train.after) return this.isCalled(train);
    return status !== 'due' || ready !== train.depart || this.now >= train.depart - WORD_OF_LATENESS;
  }

  passagesOf({ id }: Schedule): readonly TrainPassage[] {
    return Object.hasOwn(this.view.passages, id) ? this.view.passages[id].ahead : [];
  }

  timesOf({ id }: Schedule): readonly Timing[] {
    return timesOnSheet(this.view, id);
  }

  private read(train: Schedule): Reported {
    const { scenario, places } = this.almanac;
    if (!Object.hasOwn(this.view.trains, train.id)) return UNHEARD_OF;
    const { status } = this.view.trains[train.id];
    const times = this.timesOf(train);
    const stops: Seconds[] = [];
    const reached = new Set<PlaceId>(times.length > 0 ? [train.from.index] : []);
    let passed: Reported['passed'] = null;
    let leaves = 0;
    for (const { at, arrived, left } of times) {
      const point = scenario.graph.pointsById.get(at);
      if (left === null) continue;
      if (arrived !== null && at === train.stops.at(stops.length)?.place.id) {
        stops.push(arrived);
        leaves = left;
      }
      if (!point) continue;
      passed = { point: point.index, t: left };
      reached.add(point.place.index);
    }
    for (const passage of this.passagesOf(train))
      if (passage.reached !== null) reached.add(places.get(passage.reached)!.index);

    const lane = this.laneOf(train.index);
    const inside = isPassingPlace(lane) ? lane!.exit.point.place.index : undefined;
    const last = times.at(-1);
    const since = last?.left === null ? last.arrived! : this.now;
    return {
      listed: true,
      ready: this.readyOf(train),
      passed,
      reached: [...reached],
      left: [...reached].filter((place) => place !== inside),
      stops,
      leaves,
      word: status === 'standing' || status === 'stalled' ? { kind: status, t: since, signal: null } : null,
      arrived: status === 'arrived' ? since : null,
    };
  }

  /** How late the trains like this one have been ready so far. */
  private usualLateness({ regular }: Schedule): Seconds {
    const { view } = this;
    const known = this.almanac.scenario.trains.filter(
      (each) =>
        each.regular === regular && !each.after && Object.hasOwn(view.trains, each.id) && this.isConfirmed(each),
    );
    return known.reduce((sum, { id, depart }) => sum + view.trains[id].ready - depart, 0) / (known.length + 1);
  }

  /** Until a train is confirmed, the view has only its booked time. */
  private readyOf(train: Schedule): Seconds {
    const { almanac, view, now } = this;
    const { ready } = view.trains[train.id];
    if (this.isConfirmed(train)) return ready;
    if (!train.after) return ready + this.usualLateness(train);
    const before = train.after.train;
    const its = this.entry(before.index);
    const late = its.passed
      ? its.passed.t - (almanac.times.passes(before).get(its.passed.point) ?? its.passed.t)
      : Math.max(its.ready, now) - before.depart;
    return Math.max(ready, almanac.freedAt(train) + late, now + train.after.by);
  }
}
