import type { View } from '@highball/protocol';
import { accelerationOf, runAlone, type SlowOrder } from '@highball/railroad';
import {
  effortAt,
  endsOf,
  METRE,
  usualPath,
  type Consist,
  type Leg,
  type Microns,
  type Route,
  type Scenario,
  type Schedule,
  type Seconds,
  type Speed,
} from '@highball/scenario';

/** A train that can hardly gain speed is taken to gain this much, in µm/s². */
const LEAST_ACCELERATION = METRE / 100;

const TOO_SHORT_TO_TIME: Microns = 10 * METRE;

/** The share that counts of the time lost in running up to a stop signal at medium speed. A long wait hides it all. */
const APPROACH = 0.25;

/** How long a train takes over each piece of track: by its run alone where that goes, and by the track beside elsewhere. */
export class LegTimes {
  private readonly usual: ReadonlyMap<Leg, Seconds>;
  private readonly beside = new Map<Leg, Seconds>();

  constructor(
    private readonly scenario: Scenario,
    private readonly train: Schedule,
    slowOrders: readonly SlowOrder[],
  ) {
    this.usual = timeEachLeg(scenario, train, slowOrders);
  }

  /** Without its stops. */
  get wholeRun(): readonly [Leg, Seconds][] {
    return [...this.usual];
  }

  over(leg: Leg): Seconds {
    let seconds = this.usual.get(leg) ?? this.beside.get(leg);
    if (seconds === undefined) this.beside.set(leg, (seconds = this.estimate(leg)));
    return seconds;
  }

  speedOn(leg: Leg): Speed {
    const limit = this.limitOn(leg);
    return leg.yard || leg.length < TOO_SHORT_TO_TIME
      ? limit
      : Math.min(limit, leg.length / Math.max(0.5, this.over(leg)));
  }

  /** What a train loses by slowing for a route that its run alone does not take. */
  lossThrough(route: Route, consist: Consist): Seconds {
    const { signal, legs, intoSiding } = route;
    if (legs.every((leg) => this.usual.has(leg)) || !route.diverging || signal.leg.yard) return 0;
    const fast = this.speedAlongside(route);
    const allowed = this.scenario.signalling.aspects.rules.speeds[route.speed] ?? Infinity;
    const slow = Math.min(fast, allowed, ...legs.map((leg) => this.limitOn(leg)));
    const drop = ((fast - slow) * (fast - slow)) / (2 * fast);
    const braking = signal.onMain ? drop / consist.braking : 0;
    if (intoSiding) return braking;
    return braking + consist.length / slow - consist.length / fast + drop / gain(consist, (fast + slow) / 2, legs[0]);
  }

  /** What it loses, besides the wait, if the signal at the end of a leg stops it. */
  lossStopping(leg: Leg, consist: Consist): Seconds {
    const { medium } = this.scenario.signalling.aspects.rules.speeds;
    const speed = Math.min(this.speedOn(leg), leg.segment.track === 'siding' ? medium : Infinity);
    const starting = [1 / 8, 3 / 8, 5 / 8, 7 / 8].reduce(
      (sum, share) => sum + ((1 - share) * speed) / 4 / gain(consist, share * speed, leg),
      0,
    );
    const block = leg.circuit!.segments.reduce((sum, { from, to }) => sum + to - from, 0);
    return starting + APPROACH * Math.max(0, block / medium - block / speed);
  }

  /** How long it takes to run on for a distance from the end of a leg, leaving out its stops. */
  toRun(from: Leg, distance: Microns): Seconds {
    let [leg, left, seconds] = [from, distance, 0];
    while (left > 0) {
      const turn = leg.facing?.reverse;
      const next = turn && this.usual.has(turn) ? turn : leg.next;
      if (!next || next.yard) return seconds + left / this.speedOn(leg);
      leg = next;
      seconds += this.over(leg) * Math.min(1, left / leg.length);
      left -= leg.length;
    }
    return seconds;
  }

  private speedAlongside({ legs }: Route): Speed {
    const { maxSpeed } = this.train.consist;
    const around = legs.at(-1)!.next!;
    const seconds = this.alongside(around) ?? 0;
    return seconds > 0 ? Math.min(maxSpeed, around.length / seconds) : this.limitOn(legs[0]);
  }

  private limitOn({ segment }: Leg): Speed {
    const { consist } = this.train;
    const { speeds, intoSiding } = this.scenario.signalling.aspects.rules;
    const limit = Math.min(consist.maxSpeed, segment.limit[consist.class]);
    return intoSiding && segment.track === 'siding' ? Math.min(limit, speeds.medium) : limit;
  }

  private estimate(leg: Leg): Seconds {
    return Math.max(leg.length / this.limitOn(leg), this.alongside(leg) ?? 0);
  }

  /** The time that the run alone takes between the same mileposts. */
  private alongside({ segment }: Leg): Seconds | undefined {
    let [seconds, length] = [0, 0];
    for (const [other, time] of this.usual) {
      const shared = Math.min(segment.to, other.segment.to) - Math.max(segment.from, other.segment.from);
      if (shared <= 0 || other.segment.line !== segment.line) continue;
      seconds += (time * shared) / (other.segment.to - other.segment.from);
      length += shared;
    }
    return length > 0 ? (seconds * (segment.to - segment.from)) / length : undefined;
  }
}

function timeEachLeg(scenario: Scenario, train: Schedule, slowOrders: readonly SlowOrder[]): Map<Leg, Seconds> {
  const { paces } = runAlone(scenario, train, 0, slowOrders);
  const first = train.start?.leg.lane!.legs ?? [];
  const { leg: origin, standing } = train.start ?? {};
  const legs = [
    ...first.slice(first.indexOf(origin!) + (standing ? 0 : 1)),
    ...usualPath(scenario.graph, train).flatMap((route) => [...route.legs, ...(route.lane?.legs ?? [])]),
  ];
  const times = new Map<Leg, Seconds>();
  let [stop, along] = [0, 0 - (standing?.head ?? 0)];
  for (const leg of legs) {
    times.set(leg, paces[stop].timeTo(along + leg.length) - paces[stop].timeTo(Math.max(0, along)));
    along += leg.length;
    if (stop === train.stops.length && train.berths.includes(leg)) break;
    if (leg.stops.includes(train.stops[stop]?.place)) [stop, along] = [stop + 1, 0];
  }
  return times;
}

function gain(consist: Consist, speed: Speed, { grade }: Leg): number {
  return Math.max(LEAST_ACCELERATION, accelerationOf(consist, effortAt(consist, speed), speed, grade));
}

/** Trains of one make that go the same way share their leg times, for as long as the slow orders stay as they are. */
export class TimeCards {
  private readonly known = new Map<string, LegTimes>();
  private readonly slowOrders: SlowOrder[];

  constructor(
    private readonly scenario: Scenario,
    slowOrders: View['slowOrders'],
  ) {
    const { graph, units } = scenario;
    this.slowOrders = Object.values(slowOrders).map(({ line, from, to, speed }) => ({
      segments: graph.segments.filter((each) => {
        const middle = (each.from + each.to) / 2 / units.distance;
        return each.line === line && from < middle && middle < to;
      }),
      speed: Math.round(speed * units.speed),
      begins: 0,
      ends: Infinity,
    }));
  }

  of(train: Schedule): LegTimes {
    const { stops, consists } = train;
    const key = [endsOf(train), ...stops.map(({ place }) => place.id), ...consists.map(({ id }) => id)].join();
    if (!this.known.has(key)) this.known.set(key, new LegTimes(this.scenario, train, this.slowOrders));
    return this.known.get(key)!;
  }
}
