import { fitsSiding, isPassingPlace, leavingTime, PULLING_OUT, runAlone, type SoloTimes } from '@highball/railroad';
import {
  stopAfter,
  usualPath,
  type ControlPoint,
  type Lane,
  type Passage,
  type Place,
  type Route,
  type Scenario,
  type Schedule,
  type Seconds,
  type Track,
} from '@highball/scenario';
import { Drive } from './driving.js';

/** What the approach signal costs a train that is to stop, besides its braking. */
const APPROACHING: Seconds = 45;
/** A train that stands at a siding for longer than this takes the siding, whatever its orders say. */
const LYING_OVER: Seconds = 180;

/** A train's way from one place of its passage to the next. */
export interface Hop {
  /** Undefined from a spur to the siding that it lies in. */
  readonly track: Track | undefined;
  /** The control points at its ends. A spur has none. */
  readonly from: ControlPoint | undefined;
  readonly to: ControlPoint | undefined;
  readonly seconds: Seconds;
  /** The first stop beyond it. */
  readonly nextStop: number;
  readonly spur: SpurCall | undefined;
}

/** When a train is clear of the main, counted from the start of a hop or a place, and for how long. */
export interface SpurCall {
  readonly after: Seconds;
  readonly seconds: Seconds;
}

/** How a train gets through a place, from one home signal to the other. */
export interface Call {
  readonly seconds: Seconds;
  /** How long its rear takes to come in. */
  readonly tail: Seconds;
  /** What it loses, besides the wait, if it is stopped on the main. */
  readonly starting: Seconds;
  /** It can stand on the main with its rear clear of the track behind. */
  readonly fitsMain: boolean;
  /** It can get out of the way here: it fits the siding, or the place is a yard or its spur. */
  readonly canClear: boolean;
  readonly spur: SpurCall | undefined;
  /** Undefined if there is none that it can use. */
  readonly siding: SidingCall | undefined;
}

export interface SidingCall {
  readonly seconds: Seconds;
  readonly tail: Seconds;
  /** To stop and open the switch. */
  readonly opening: Seconds;
  /** For the switch to be closed behind it. */
  readonly closing: Seconds;
  /** What pulling out adds to the next hop, with the stops to open and close the switch. */
  readonly leaving: Seconds;
  /** What its crew reckons that to be. */
  readonly reckoned: Seconds;
  readonly liesOver: boolean;
}

/** A route and the lane beyond it, with the times of the train's run alone. */
interface Stage {
  readonly route: Route | undefined;
  readonly lane: Lane | undefined;
  readonly begins: Seconds;
  readonly ends: Seconds;
  readonly stop: number;
  readonly nextStop: number;
}

/** How long each part of a passage takes a train that is late, and so waits for no timetable. */
export class Itinerary {
  /** By the place that each starts from. */
  readonly hops: Hop[] = [];
  /** By place. Nothing is counted at the two ends, which belong to yards or to the machine. */
  readonly calls: Call[] = [];
  private readonly alone: SoloTimes;

  constructor(
    private readonly scenario: Scenario,
    private readonly train: Schedule,
    { section, places }: Passage,
  ) {
    this.alone = runAlone(scenario, train, scenario.timeLimit, []);
    const stages = this.stages();
    const first = stages.findIndex(({ lane }) => lane?.track.orders === section);
    const ways = places
      .slice(1)
      .map((place) => stages.findIndex(({ lane }, index) => index >= first && lane?.exit.point.place === place));
    for (const [ordinal, index] of ways.entries()) {
      const stage = stages[index];
      const before = ordinal > 0 && index - ways[ordinal - 1] > 1 ? stages[index - 1] : undefined;
      const place = places[ordinal];
      if (before) this.calls.push(this.callAt(before, stage, fitsSiding(scenario.graph, train, place)));
      else this.calls.push(ordinal > 0 ? JUNCTION : this.endAt(place));
      this.hops.push(this.hopOver(stage));
    }
    this.calls.push(this.endAt(places[places.length - 1]));
  }

  private endAt(place: Place): Call {
    const canClear =
      place.kind === 'terminal' || place.kind === 'spur' || fitsSiding(this.scenario.graph, this.train, place);
    return plainCall(0, true, canClear);
  }

  private stages(): Stage[] {
    const { scenario, train, alone } = this;
    const routes = [...(train.start ? [undefined] : []), ...usualPath(scenario.graph, train)];
    const times = routes.map((route) => (route ? alone.passes.get(route.signal.point.index)! : scenario.timeLimit));
    let nextStop = 0;
    return routes.map((route, index) => {
      const lane = route ? route.lane : train.start!.leg.lane;
      const stop = nextStop;
      nextStop = stopAfter(train, stop, (route ?? lane!).stops);
      return { route, lane, begins: times[index], ends: times[index + 1] ?? alone.arrived, stop, nextStop };
    });
  }

  private hopOver(stage: Stage): Hop {
    const { route, lane, begins, ends, nextStop } = stage;
    return {
      track: isPassingPlace(lane) ? undefined : lane!.track,
      from: route?.signal.point,
      to: lane!.exit.point,
      seconds: Math.max(0, ends - begins),
      nextStop,
      spur: this.spurIn(stage),
    };
  }

  private callAt(main: Stage, onward: Stage, fits: boolean): Call {
    const { length } = this.train.consists[main.stop];
    const seconds = main.ends - main.begins;
    const spur = this.spurIn(main);
    const running = Math.max(1, seconds - this.dwellIn(main));
    const into = main.route!.signal.routes.find(({ intoSiding }) => intoSiding);
    const out = into?.lane!.exit.routes.find(({ lane }) => lane === onward.lane);
    return {
      seconds,
      tail: Math.round(running * Math.min(1, length / main.lane!.track.length)),
      starting: this.startingLoss(main, onward, running),
      fitsMain: length <= main.lane!.track.length,
      canClear: fits,
      spur,
      siding: fits && into && out && !spur ? this.sidingCall(main, onward, into, out, running) : undefined,
    };
  }

  private startingLoss(main: Stage, onward: Stage, running: Seconds): Seconds {
    if (main.nextStop > main.stop) return 0;
    const consist = this.train.consists[main.stop];
    const legs = [...onward.route!.legs, ...onward.lane!.legs];
    const speed = Math.min(consist.maxSpeed, main.lane!.track.length / running);
    return Math.max(
      0,
      Math.round(new Drive(consist, legs).to().seconds - new Drive(consist, legs, speed).to().seconds),
    );
  }

  private sidingCall(main: Stage, onward: Stage, into: Route, out: Route, running: Seconds): SidingCall {
    const [arriving, leaving] = [main.stop, main.nextStop].map((stop) => this.train.consists[stop]);
    const speed = Math.min(arriving.maxSpeed, main.lane!.track.length / running);
    const [opening, closing] = [into, out].map((route) => this.handTime(route));
    const inward = new Drive(arriving, [...into.legs, ...into.lane!.legs], speed).stop(APPROACHING + opening);
    const stopped = inward.seconds;
    const tail = inward.to(into.length + arriving.length).seconds;
    const dwell = this.dwellIn(main);

    const beyond = onward.lane!.legs;
    const straight = new Drive(leaving, [...onward.route!.legs, ...beyond], main.nextStop > main.stop ? 0 : speed);
    const outward = new Drive(leaving, [...out.legs, ...beyond]).stop(closing).to(out.length + leaving.length);
    if (closing > 0) outward.stop(closing);
    return {
      seconds: Math.round(inward.to().stop(dwell).seconds),
      tail: Math.round(tail),
      opening: Math.round(stopped),
      closing: opening,
      reckoned: 2 * closing + leaving.length / PULLING_OUT,
      leaving: Math.max(0, Math.round(outward.to().seconds - straight.to().seconds)),
      liesOver: dwell > LYING_OVER,
    };
  }

  private handTime({ settings }: Route): Seconds {
    const isByHand = settings.some((each) => each.position === 'reverse' && each.switch.worked !== 'power');
    return isByHand ? Math.ceil(this.scenario.signalling.handTime / 1000) : 0;
  }

  private dwellIn({ stop, nextStop }: Stage): Seconds {
    return this.train.stops.slice(stop, nextStop).reduce((sum, { dwell }) => sum + dwell, 0);
  }

  private spurIn({ stop, nextStop, begins }: Stage): SpurCall | undefined {
    const { train, alone } = this;
    const index = train.stops.findIndex(({ spur }, each) => spur && each >= stop && each < nextStop);
    if (index < 0) return undefined;
    const { goingIn, comingOut } = train.stops[index];
    const clear = alone.stops[index]! + goingIn;
    const out = leavingTime(train, index, alone.stops[index]!) - comingOut;
    return { after: clear - begins, seconds: Math.max(0, out - clear) };
  }
}

function plainCall(starting: Seconds, fitsMain: boolean, canClear: boolean): Call {
  return { seconds: 0, tail: 60, starting, fitsMain, canClear, spur: undefined, siding: undefined };
}

/** A train that waits at a junction stands on the track that it came by. */
const JUNCTION = plainCall(60, false, false);
