import { resolveTime } from '../clock.js';
import type { Document } from '../format/schema.js';
import type { StopText, TrainText } from '../format/train-schema.js';
import type { Spur } from '../graph/fittings.js';
import type { Place } from '../graph/track-graph.js';
import { quoted, type Report } from '../problems.js';
import type { Consist, Scenario, Schedule, Stop } from '../scenario.js';
import { MPH, whole, type Seconds, type Speed } from '../units.js';
import { Workings, type UnderWay } from './workings.js';

const USUAL_DWELL: Seconds = 30;
const INTO_A_SPUR: Speed = 8 * MPH;

type Stage = Pick<Scenario, 'graph' | 'start' | 'signalling'>;

/** `consists` is by train, and then as in `Schedule`. */
export function compileTrains(
  { trains: texts, graph }: Document,
  consists: readonly (readonly Consist[])[],
  stage: Stage,
  report: Report,
): Schedule[] {
  const timetable = new Timetable(stage);
  const workings = new Workings(stage.graph, graph !== undefined);
  const trains = texts.map((text, index) => timetable.schedule(text, index, consists[index]));
  const byId = new Map(trains.map((train) => [train.id, train]));
  for (const train of trains) {
    const after = (train.after = compileAfter(texts[train.index], byId));
    if (after && after.stop === undefined && after.train.to === train.from && train.from.kind === 'station')
      trains[after.train.index].becomes = train;
  }
  for (const { index } of awaitedFirst(trains)) {
    const fault = workings.settle(trains[index], texts[index]);
    if (fault) report(['trains', index, ...fault.path], fault.message);
    timetable.checkSwitching(trains[index], report);
  }
  return trains;
}

/** Each train comes after the one that it waits for. A chain of them may be too long for recursion. */
export function awaitedFirst(trains: readonly Schedule[]): Set<Schedule> {
  const ordered = new Set<Schedule>();
  for (const last of trains) {
    const chain: Schedule[] = [];
    for (let train: Schedule | undefined = last; train && !ordered.has(train); train = train.after?.train)
      chain.push(train);
    for (const train of chain.reverse()) ordered.add(train);
  }
  return ordered;
}

function compileAfter({ after }: TrainText, trains: ReadonlyMap<string, Schedule>): Schedule['after'] {
  if (!after) return undefined;
  const train = trains.get(after.train)!;
  const stop = after.at === undefined ? undefined : train.stops.findIndex(({ place }) => place.id === after.at);
  return { train, stop, by: whole(after.minutes ?? 0, 60) };
}

class Timetable {
  private readonly places: ReadonlyMap<string, Place>;
  private readonly spurs: ReadonlyMap<string, Spur>;
  private readonly offTheMachine: ReadonlySet<Place>;
  private readonly hasOuterTracks: boolean;

  constructor(private readonly stage: Stage) {
    const { places, spurs, points, lanes } = stage.graph;
    this.places = new Map(places.map((place) => [place.id, place]));
    this.spurs = new Map(spurs.map((spur) => [spur.place.id, spur]));
    this.offTheMachine = new Set(points.filter(({ worked }) => worked !== 'machine').map(({ place }) => place));
    this.hasOuterTracks = lanes.some(({ outer }) => outer);
  }

  /** All but what depends on its way over the road, or on other trains. */
  schedule(text: TrainText, index: number, consists: readonly Consist[]): UnderWay {
    let previous: Seconds = 0;
    const timeOf = (time: string | undefined): Seconds | undefined =>
      time === undefined ? undefined : (previous = resolveTime(time, this.stage.start, previous));
    const depart = timeOf(text.depart)!;
    const stops = (text.stops ?? []).map((stop, made) =>
      this.stop(stop, timeOf(stop.arrive), timeOf(stop.depart), consists[made]),
    );
    return {
      index,
      id: text.id,
      consist: consists[0],
      consists,
      from: this.places.get(text.from)!,
      start: undefined,
      to: this.places.get(text.to)!,
      berths: [],
      becomes: undefined,
      depart,
      arrive: timeOf(text.arrive),
      stops,
      priority: text.priority ?? 1,
      after: undefined,
      regular: text.regular ?? consists[0].class === 'passenger',
      outer: this.hasOuterTracks && (text.outer ?? false),
      road: text.road,
      passages: [],
      ways: undefined,
    };
  }

  checkSwitching(train: Schedule, report: Report): void {
    train.stops.forEach(({ place, switching }, index) => {
      if (!switching || !this.offTheMachine.has(place)) return;
      report(
        ['trains', train.index, 'stops', index, 'switching'],
        `No dispatcher's machine works ${quoted(place.id)}, so nobody can give authority for switching there.`,
      );
    });
  }

  private stop(text: StopText, arrive: Seconds | undefined, depart: Seconds | undefined, arriving: Consist): Stop {
    const spur = this.spurs.get(text.at);
    const { handTime, timeLocking } = this.stage.signalling;
    const lockTime = spur?.lock === 'automatic' ? timeLocking : 0;
    const goingIn = spur ? Math.ceil((handTime + lockTime) / 1000 + arriving.length / INTO_A_SPUR) : 0;
    const comingOut = spur ? Math.ceil(handTime / 1000) : 0;
    // Booked times already allow for going in and coming out, so that a train can keep to them.
    const booked =
      arrive === undefined || depart === undefined ? USUAL_DWELL : Math.max(0, depart - arrive - goingIn - comingOut);
    return {
      place: this.places.get(text.at)!,
      arrive,
      depart,
      dwell: Math.round(text.dwell ?? booked) + goingIn + comingOut,
      spur,
      goingIn,
      comingOut,
      switching: text.switching ?? false,
    };
  }
}
