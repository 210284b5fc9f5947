import type { Command } from '@highball/protocol';
import {
  leadsOn,
  lengthFrom,
  routesOutOf,
  type Lane,
  type Route,
  type Schedule,
  type Seconds,
} from '@highball/scenario';
import type { Desk } from '../desk.js';
import { isAhead, type Picture } from '../picture/survey.js';
import type { OnTheRoad, Whereabouts } from '../picture/whereabouts.js';
import { Repeats } from '../repeats.js';
import { authorizing, cancelling, lining } from './commands.js';

/** A crew takes 90 s to reach by telephone. */
const TELL_AGAIN: Seconds = 150;
/** A train that has not got to its refuge in twice the time that it should take is thought about afresh. */
const SPARE: Seconds = 900;

/** A way back to where a train is in nobody's way. */
interface Retreat {
  readonly train: Schedule;
  readonly routes: readonly Route[];
  /** Undefined for a terminal. */
  readonly refuge: Lane | undefined;
  readonly length: number;
}

/**
 * Undoes a deadlock that the relief has been handed, or that has come about in the dark. It takes away the routes of
 * the trains that are caught, and if that is not enough, backs them out one at a time, the shortest move first.
 */
export class Rescue {
  private retreat: Retreat | undefined;
  private giveUp: Seconds = 0;
  private readonly told = new Repeats(TELL_AGAIN);

  constructor(private readonly desk: Desk) {}

  /** `caught`: the trains that no plan can move. */
  turn(picture: Picture, caught: ReadonlySet<Schedule>): Command[] {
    const { t, trains } = picture;
    const backing = this.retreat && trains.get(this.retreat.train);
    if (backing?.where === 'road' && t < this.giveUp) return this.told.without(this.goOn(backing, this.retreat!), t);
    this.retreat = undefined;

    const mine = [...caught].flatMap((train) => trains.get(train) ?? []).filter((train) => this.answersToMe(train));
    const commands = mine.flatMap(({ schedule, item, lined }): Command[] => {
      if (item.status === 'backing') return [{ type: 'goAhead', train: schedule.id }];
      return lined.filter(({ signal }) => this.desk.works(signal.point)).map(cancelling);
    });
    if (commands.length > 0) return this.told.without(commands, t);
    const atRest = mine.filter(({ item }) => item.status === 'standing' || item.status === 'stalled');
    const retreats = atRest.flatMap((train) => (train.where === 'road' && this.retreatOf(train, picture)) || []);
    this.retreat = retreats.sort((a, b) => a.length - b.length).at(0);
    const { restricted } = this.desk.scenario.signalling.aspects.rules.speeds;
    this.giveUp = t + SPARE + (2 * (this.retreat?.length ?? 0)) / restricted;
    return [];
  }

  private answersToMe(train: Whereabouts): boolean {
    const ends = train.where === 'road' && train.lane?.track.lanes.map(({ exit }) => exit.point);
    return (ends || train.lined.map(({ signal }) => signal.point)).some((point) => this.desk.holds(point));
  }

  private goOn({ schedule, item, end, lane, cover }: OnTheRoad, { routes, refuge }: Retreat): Command[] {
    const { lamps } = this.desk;
    if (item.status !== 'backing') return [{ type: 'backUp', train: schedule.id }];
    if (refuge && lane === refuge && cover.every(({ track }) => track === refuge.track)) {
      this.retreat = undefined;
      return [{ type: 'goAhead', train: schedule.id }];
    }
    const route = routes.find(({ signal }) => signal === end);
    if (!route || !lamps.isUnopposed(route)) return [];
    // A tower lines nothing for a train that is backing.
    return [this.desk.works(route.signal.point) ? lining(route) : authorizing(schedule, route)];
  }

  /** The nearest terminal or track that holds the train with another free beside it, over track that is all free. */
  private retreatOf(train: OnTheRoad, { trains }: Picture): Retreat | undefined {
    const { desk } = this;
    const { schedule, stop, trail, cover } = train;
    const rear = trail.at(0)?.circuit === cover.at(-1) ? trail[0] : undefined;
    const over =
      rear && !rear.lane
        ? rear.circuit!.station.routes.find((each) => each.legs.includes(rear) && desk.lamps.lies(each))
        : undefined;
    const behind = over ? over.signal.leg.lane : (rear?.lane ?? train.lane);
    const isFollowed = [...trains.values()].some(
      (other) =>
        other !== train &&
        other.where === 'road' &&
        behind &&
        other.lane === behind &&
        (train.lane !== behind || isAhead(train, other)),
    );
    if (isFollowed) return undefined;
    if (!behind) return { train: schedule, routes: [], refuge: undefined, length: lengthFrom(schedule, stop) };

    const ways = [{ lane: behind.opposite, routes: [] as Route[], length: behind.track.length }];
    for (const { lane, routes, length } of ways) {
      for (const route of desk.holds(lane.exit.point) && desk.lamps.isLit(lane.exit.point) ? lane.exit.routes : []) {
        const retreat = {
          train: schedule,
          routes: [...routes, route],
          refuge: route.lane,
          length: length + lengthFrom(schedule, stop),
        };
        if (route.terminal) {
          const goesOn = routesOutOf(desk.scenario.graph, route.terminal).some((out) =>
            leadsOn(desk.scenario.graph, schedule, stop, out),
          );
          if (goesOn) return retreat;
          continue;
        }
        if (!this.isFree(route) || ways.some((way) => way.lane === route.lane)) continue;
        if (this.isRefuge(route, train)) return retreat;
        ways.push({ lane: route.lane!, routes: retreat.routes, length: length + route.lane!.track.length });
      }
    }
    return undefined;
  }

  private isRefuge(route: Route, { schedule, stop }: OnTheRoad): boolean {
    const { track, exit } = route.lane!;
    const isBeside = (other: Route): boolean =>
      other !== route && other.lane?.exit.point === exit.point && this.isFree(other);
    return (
      track.length >= lengthFrom(schedule, stop) &&
      route.signal.routes.some(isBeside) &&
      leadsOn(this.desk.scenario.graph, schedule, stop, route.mirror)
    );
  }

  private isFree({ lane }: Route): boolean {
    const { lamps } = this.desk;
    return lane !== undefined && lamps.isIdle(lane.track) && !lamps.isClosed(lane.track);
  }
}
