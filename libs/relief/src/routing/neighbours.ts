import type { Command, ViewItem } from '@highball/protocol';
import { bestPath, routesOutOf, type ControlPoint, type Route, type Schedule, type Seconds } from '@highball/scenario';
import type { Desk } from '../desk.js';
import { stopAtEnd, type Picture } from '../picture/survey.js';
import type { Whereabouts } from '../picture/whereabouts.js';
import type { Progress } from '../planning/progress.js';

/** How long before a train is to go onto shared track it is offered, or accepted. */
const NOTICE: Seconds = 900;
/** A neighbour is expected to answer within this, or within as long again as he has taken so far. */
const ANSWERS_IN: Seconds = 120;

/** Offers trains to the dispatchers next door, and accepts theirs in their turn of the plan. */
export class Neighbours {
  private readonly offered = new Map<Schedule, Seconds>();

  constructor(private readonly desk: Desk) {}

  /** For a route of the relief's toward somebody who has yet to accept the train: when he may be expected to. */
  heldUntil(train: Schedule, route: Route, t: Seconds): Seconds | undefined {
    if (!this.desk.holds(route.signal.point) || !this.isWanted(train, route)) return undefined;
    return t + Math.max(ANSWERS_IN, t - (this.offered.get(train) ?? t));
  }

  /** The route by which a neighbour may now send a train to the relief, whenever he likes. */
  acceptedBy(train: Whereabouts): Route | undefined {
    const { scenario, view } = this.desk;
    const { schedule, end, lined } = train;
    if (!Object.values(view.territories).some(({ accepted }) => accepted.includes(schedule.id))) return undefined;
    const first =
      end?.routes ?? (train.where === 'yard' && lined.length === 0 ? routesOutOf(scenario.graph, train.yard) : []);
    const crossing = bestPath(scenario.graph, schedule, stopAtEnd(train), first).find((route) => this.beyond(route));
    return crossing && this.desk.holds(crossing.lane!.exit.point) && !this.isWanted(schedule, crossing)
      ? crossing
      : undefined;
  }

  turn({ t, trains }: Picture, progress: Progress): Command[] {
    const { desk } = this;
    if (desk.territories.size === desk.scenario.territories.length) return [];
    return [...trains.keys()].flatMap((train): Command[] => {
      const next = progress.turnOf(train);
      const ahead = next ? progress.plan.turns.get(train)!.slice(next.number) : [];
      const turn = ahead.find(({ route }) => route && this.beyond(route));
      if (!turn || (turn !== next && turn.t > t + NOTICE) || !this.isWanted(train, turn.route!)) return [];
      const [near, far] = [turn.route!.signal.point, turn.route!.lane!.exit.point];
      if (!this.territoryOf(far).offered.includes(train.id)) {
        if (!desk.holds(near)) return [];
        this.offered.set(train, t);
        return [{ type: 'offer', train: train.id }];
      }
      const territory = desk.scenario.territories[far.territory].id;
      return desk.holds(far) && !progress.waitsFor(turn) ? [{ type: 'accept', train: train.id, territory }] : [];
    });
  }

  /** Whether a route needs an acceptance that has not been given. */
  private isWanted({ id }: Schedule, route: Route): boolean {
    const theirs = this.beyond(route);
    return theirs !== undefined && !theirs.acceptsAll && !theirs.accepted.includes(id);
  }

  /** The territory at the far end of a route's track, if it has another dispatcher than the near end. */
  private beyond({ signal, lane }: Route): ViewItem<'territories'> | undefined {
    if (!lane || lane.exit.point.territory === signal.point.territory) return undefined;
    const [near, far] = [signal.point, lane.exit.point].map((point) => this.territoryOf(point));
    return far.dispatcher === null || far.dispatcher === near.dispatcher ? undefined : far;
  }

  private territoryOf({ territory }: ControlPoint): ViewItem<'territories'> {
    return this.desk.view.territories[this.desk.scenario.territories[territory].id];
  }
}
