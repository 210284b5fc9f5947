import { isHome } from '@highball/scenario';
import type { Lamps } from '../picture/lamps.js';
import { stopAtEnd, type Picture } from '../picture/survey.js';
import type { Whereabouts } from '../picture/whereabouts.js';
import type { Owner, Plan, Turn } from './plan.js';

/** How far everyone has got through a plan, and so whose turn it is. */
export class Progress {
  /** By owner, the number of the first turn that it has not had. */
  private readonly next = new Map<Owner, number>();

  constructor(
    readonly plan: Plan,
    private readonly lamps: Lamps,
  ) {
    for (const owner of plan.turns.keys()) this.next.set(owner, 0);
  }

  /** Returns whether the railroad has kept to the plan. */
  follow({ trains }: Picture): boolean {
    const { view } = this.lamps;
    const had: Turn[] = [];
    let isKept = true;
    for (const [owner, turns] of this.plan.turns) {
      const before = this.next.get(owner)!;
      let next: number | undefined = before;
      if (typeof owner !== 'string' && view.trains[owner.id].status === 'backing') return false;
      if (typeof owner === 'string') next = view.requests[owner].status === 'waiting' ? 0 : 1;
      else if (view.trains[owner.id].status === 'arrived') next = turns.length;
      else if (trains.has(owner)) next = this.nextOf(trains.get(owner)!, turns, before);
      if (next === undefined) isKept = false;
      this.next.set(owner, next ?? before);
      had.push(...turns.slice(before, next ?? before));
    }
    // What may follow a train into the dark has to be thought about afresh.
    const isIntoDark = ({ route }: Turn): boolean =>
      route?.lane !== undefined && !this.lamps.isLit(route.lane.exit.point);
    return isKept && had.every((turn) => this.waitsFor(turn) === undefined && !isIntoDark(turn));
  }

  turnOf(owner: Owner): Turn | undefined {
    return this.plan.turns.get(owner)?.[this.next.get(owner)!];
  }

  /** A turn that must come before this one, and has not. */
  waitsFor(turn: Turn, counts: (other: Turn) => boolean = () => true): Turn | undefined {
    for (const queue of turn.queues) {
      for (const other of queue) {
        if (other === turn) break;
        if (other.owner !== turn.owner && other.number >= this.next.get(other.owner)! && counts(other)) return other;
      }
    }
    return undefined;
  }

  /** Undefined if the train has left the way that was planned for it. */
  private nextOf(train: Whereabouts, turns: readonly Turn[], before: number): number | undefined {
    const { end, stop, item, lined } = train;
    const isInDark = train.where === 'road' && (!item.seen || (end !== undefined && !this.lamps.isLit(end.point)));
    const hasNoWayOut = train.where !== 'road' && lined.length === 0;
    if (hasNoWayOut && train.where === 'yard') return 0;
    const isLinedHome = isHome(train.schedule, stopAtEnd(train));
    const next = isLinedHome
      ? -1
      : turns.findIndex(({ route, stop: then }) =>
          route ? route.signal === end : stop < then || (stop === then && item.spur !== null),
        );
    const outOfDark = turns.findIndex(({ fromDark }, number) => number >= before && fromDark);
    if (next < 0 && (isInDark || hasNoWayOut)) return outOfDark < 0 ? (item.seen ? turns.length : before) : outOfDark;
    if (next < 0 && end && !isLinedHome) return undefined;
    const isAstray = lined.some((route) =>
      turns.some((turn) => turn.route?.signal === route.signal && turn.route !== route),
    );
    return isAstray ? undefined : next < 0 ? turns.length : next;
  }
}
