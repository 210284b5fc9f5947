import type { Command } from '@highball/protocol';
import type { HomeSignal, Route, Seconds } from '@highball/scenario';
import type { Picture } from '../picture/survey.js';
import type { Whereabouts } from '../picture/whereabouts.js';
import type { Desk } from '../desk.js';
import type { Progress } from '../planning/progress.js';
import { isDue } from './timing.js';

/** How long to leave a command before giving it again. */
const ASK_AGAIN: Seconds = 20;
/** It takes this long for a crew to be telephoned, to stop, and to line its switches. */
const AUTHORIZE_AGAIN: Seconds = 300;
/** How long a route may be for no train before it is taken away: indications do not all come in at once. */
const LEFT_FOR_NOBODY: Seconds = 40;

/** Works the levers: lines each route of the plan in its turn, and takes away those that are for no train. */
export class Routing {
  private readonly asked = new Map<Route, Seconds>();
  private readonly authorized = new Map<Route, Seconds>();
  /** Each signal that is lined, and when a train was last seen to be heading for it. */
  private readonly wanted = new Map<HomeSignal, Seconds>();
  private nextSweep: Seconds = 0;

  constructor(private readonly desk: Desk) {}

  turn(picture: Picture, progress: Progress | undefined): Command[] {
    const commands = this.sweep(picture);
    for (const train of picture.trains.values()) {
      const command = this.talkBy(train, picture.t) ?? (progress && this.line(train, progress, picture.t));
      if (command) commands.push(command);
    }
    return commands;
  }

  private line(train: Whereabouts, progress: Progress, t: Seconds): Command | undefined {
    const { desk } = this;
    const { lamps, troubles } = desk;
    const turn = progress.turnOf(train.schedule);
    const route = turn?.route;
    if (!route || train.following || !desk.works(route.signal.point)) return undefined;
    if (train.end ? train.end !== route.signal : train.item.yard === null) return undefined;
    if (!lamps.isUnopposed(route) || lamps.linedAt(route.signal) || progress.waitsFor(turn)) return undefined;
    if (t < (this.asked.get(route) ?? -Infinity) + ASK_AGAIN || this.wouldCallOn(route)) return undefined;
    if (!isDue(train, route, desk.forecaster.courseOf(train, t), t)) return undefined;
    if (desk.restraint(train.schedule, route, t) !== undefined) return undefined;
    if (!lamps.canLine(route)) {
      const isFalselyLocked = route.signal.point.circuits.some((each) => !each.track && troubles.isFalse(each));
      return isFalselyLocked && train.lined.length === 0 ? this.authorize(train, route, t) : undefined;
    }
    this.asked.set(route, t);
    const { point, leg, track: from } = route.signal;
    const command = { point: point.id, direction: leg.direction, from, to: route.mirror.signal.track };
    if (!leg.yard) return { type: 'route', ...command };
    desk.survey.noteSent(train.schedule, route);
    return { type: 'route', ...command, train: train.schedule.id };
  }

  /** A train that is called on has to creep through the whole block, and does better to wait for it. */
  private wouldCallOn({ signal, block }: Route): boolean {
    return signal.point.equipment.callOn && block.circuits.some((circuit) => this.desk.troubles.hasTrain(circuit));
  }

  /** For a train whose next signal should have cleared, and has not. */
  private talkBy(train: Whereabouts, t: Seconds): Command | undefined {
    const [route] = train.lined;
    const isNeeded = route && this.desk.works(route.signal.point) && this.desk.troubles.hasFailed(route);
    return isNeeded ? this.authorize(train, route, t) : undefined;
  }

  private authorize({ schedule }: Whereabouts, route: Route, t: Seconds): Command | undefined {
    if (t < (this.authorized.get(route) ?? -Infinity) + AUTHORIZE_AGAIN) return undefined;
    this.authorized.set(route, t);
    return { type: 'authorize', train: schedule.id, to: route.mirror.signal.track };
  }

  private sweep({ t, trains }: Picture): Command[] {
    const { desk } = this;
    for (const { schedule, lined } of trains.values()) {
      for (const route of lined) if (desk.restraint(schedule, route, t) === undefined) this.wanted.set(route.signal, t);
    }
    if (t < this.nextSweep) return [];
    this.nextSweep = t + LEFT_FOR_NOBODY / 2;
    return desk.scenario.graph.homeSignals.flatMap((signal): Command[] => {
      const { point, leg, track: from } = signal;
      const since = desk.works(point) && desk.lamps.linedAt(signal) ? (this.wanted.get(signal) ?? t) : undefined;
      const isLeft = since !== undefined && t >= since + LEFT_FOR_NOBODY;
      if (since === undefined || isLeft) this.wanted.delete(signal);
      else this.wanted.set(signal, since);
      return isLeft ? [{ type: 'cancel', point: point.id, direction: leg.direction, from }] : [];
    });
  }
}
