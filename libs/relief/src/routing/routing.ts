import type { Command } from '@highball/protocol';
import { isPassingPlace } from '@highball/railroad';
import type { HomeSignal, Route, Schedule, Seconds } from '@highball/scenario';
import type { Desk } from '../desk.js';
import type { Picture } from '../picture/survey.js';
import type { Whereabouts } from '../picture/whereabouts.js';
import type { Turn } from '../planning/plan.js';
import type { Progress } from '../planning/progress.js';
import { Repeats } from '../repeats.js';
import { authorizing, cancelling, lining } from './commands.js';
import { isDue } from './timing.js';

/** How long to leave a route that the field has ignored, before asking again. */
const ASK_AGAIN: Seconds = 20;
/** It takes this long for a crew to be telephoned, to stop, and to line its switches. */
const AUTHORIZE_AGAIN: Seconds = 300;
/** How long a tower may keep a train standing whose turn has come. */
const OVERRULE_AFTER: Seconds = 900;
/** How long a route may be for no train before it is taken away: indications do not all come in at once. */
const LEFT_FOR_NOBODY: Seconds = 40;

/** Works the levers: lines each route of the plan in its turn, and takes away those that are for no train. */
export class Routing {
  /** By train, the last route that was seen to be called for it, and when. */
  private readonly called = new WeakMap<Schedule, { route: Route | undefined; t: Seconds }>();
  private readonly authorized = new Repeats(AUTHORIZE_AGAIN);
  /** Each signal that is lined, and when a train was last seen to be heading for it. */
  private readonly wanted = new Map<HomeSignal, Seconds>();
  private nextSweep: Seconds = 0;

  constructor(private readonly desk: Desk) {}

  turn(picture: Picture, progress: Progress | undefined): Command[] {
    const { t } = picture;
    const { lamps, survey, troubles } = this.desk;
    const routes: Command[] = [];
    const byHand: Command[] = [];
    for (const train of picture.trains.values()) {
      const [next] = train.lined;
      if (next && troubles.hasFailed(next) && this.desk.works(next.signal.point))
        byHand.push(authorizing(train.schedule, next));
      if (next && this.called.get(train.schedule)?.route?.signal !== train.end)
        this.called.set(train.schedule, { route: train.lined.at(-1), t });
      const route = progress && this.routeDue(train, progress, picture);
      if (route && this.wasJustIgnored(train.schedule, route, t)) continue;
      if (route && !this.desk.works(route.signal.point)) {
        byHand.push(authorizing(train.schedule, route));
      } else if (route && lamps.canLine(route)) {
        survey.noteSent(train.schedule, route);
        routes.push(lining(route, train.schedule));
      } else if (route && !next && route.signal.point.circuits.some((each) => !each.track && troubles.isFalse(each))) {
        byHand.push(authorizing(train.schedule, route));
      }
    }
    return [...this.sweep(picture), ...routes, ...this.authorized.without(byHand, t)];
  }

  /** A train's next route, if its turn has come and it needs it now. */
  private routeDue(train: Whereabouts, progress: Progress, picture: Picture): Route | undefined {
    const { desk } = this;
    const { t } = picture;
    const turn = progress.turnOf(train.schedule);
    const route = turn?.route;
    if (!route || train.following) return undefined;
    if (!desk.works(route.signal.point) && !this.isKeptByTower(train, route, t)) return undefined;
    if (train.end ? train.end !== route.signal : train.item.yard === null) return undefined;
    // Against trains that are still in the dark, it is the orders that say who goes first.
    const counts = (other: Turn): boolean => !(other.fromDark && route.lane?.track.orders);
    if (!desk.lamps.isUnopposed(route) || desk.lamps.linedAt(route.signal)) return undefined;
    if (progress.waitsFor(turn, counts) || this.wouldCallOn(route)) return undefined;
    if (!this.wouldBarOthers(route) && !isDue(train, route, desk.forecaster.courseOf(train, t), t)) return undefined;
    return desk.restraint(train.schedule, route, t) === undefined && !this.wouldFill(train, route, picture)
      ? route
      : undefined;
  }

  /** At the door of a train-order section, two trains that may not go in must not take both tracks from one coming out. */
  private wouldFill({ schedule }: Whereabouts, { lane }: Route, { trains, t }: Picture): boolean {
    const isKeptAt = (train: Schedule, { routes }: HomeSignal): boolean =>
      routes.some((onward) => onward.lane?.track.orders && this.desk.restraint(train, onward, t) !== undefined);
    if (!isPassingPlace(lane) || !isKeptAt(schedule, lane!.exit)) return false;
    return [...trains.values()].some(
      ({ schedule: other, end }) =>
        end?.point === lane!.exit.point &&
        end !== lane!.exit &&
        end.leg.direction === lane!.exit.leg.direction &&
        isKeptAt(other, end),
    );
  }

  /** A tower sees no way out of some tangles that the plan does. Its trains are then talked by, as at a failed signal. */
  private isKeptByTower({ schedule, item }: Whereabouts, { signal: { point } }: Route, t: Seconds): boolean {
    const { view } = this.desk;
    if (item.status !== 'standing' || view.points[point.id].control !== 'tower' || !this.desk.holds(point))
      return false;
    const { at, arrived } = view.sheet[schedule.id].times.at(-1)!;
    return at === point.id && t > (arrived ?? t) + OVERRULE_AFTER;
  }

  private wasJustIgnored(train: Schedule, route: Route, t: Seconds): boolean {
    const called = this.called.get(train);
    return called?.route === route && t < called.t + ASK_AGAIN;
  }

  /**
   * Crews and automatic stations go on only while they can see a way through to the end, and a train that is lined no
   * further than single track closes it. So where there are any, such a train is given its next route at once.
   */
  private wouldBarOthers({ signal }: Route): boolean {
    const { lane } = signal.leg;
    const isBeside = (other: Route): boolean => other.lane !== lane && other.lane?.exit.point === signal.point;
    if (!lane || lane.opposite.exit.point.routes.some(isBeside)) return false;
    return this.desk.lamps.hasUnworkedStations;
  }

  /** A train that is called on has to creep through the whole block, and does better to wait for it. */
  private wouldCallOn({ signal, block }: Route): boolean {
    return signal.point.equipment.callOn && block.circuits.some((circuit) => this.desk.troubles.hasTrain(circuit));
  }

  private sweep({ t, trains }: Picture): Command[] {
    const { desk } = this;
    if (t < this.nextSweep) return [];
    this.nextSweep = t + LEFT_FOR_NOBODY / 2;
    for (const { schedule, lined } of trains.values())
      for (const route of lined) if (desk.restraint(schedule, route, t) === undefined) this.wanted.set(route.signal, t);
    return desk.scenario.graph.homeSignals.flatMap((signal): Command[] => {
      const route = desk.lamps.linedAt(signal);
      const since = route && desk.works(signal.point) ? (this.wanted.get(signal) ?? t) : undefined;
      const isLeft = since !== undefined && t >= since + LEFT_FOR_NOBODY;
      if (since === undefined || isLeft) this.wanted.delete(signal);
      else this.wanted.set(signal, since);
      return isLeft ? [cancelling(route!)] : [];
    });
  }
}
