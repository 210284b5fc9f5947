import type { Command, ViewItem } from '@highball/protocol';
import type { ControlPoint, Route, Schedule, Seconds } from '@highball/scenario';
import type { Picture } from '../picture/survey.js';
import type { Desk } from '../desk.js';
import type { Progress } from '../planning/progress.js';

/** How long before a train is to go onto shared track it is offered, or accepted. */
const NOTICE: Seconds = 900;

/** Offers trains to the dispatchers next door, and accepts theirs in their turn of the plan. */
export class Neighbours {
  constructor(private readonly desk: Pick<Desk, 'scenario' | 'lamps' | 'holds'>) {}

  /** Whether a route of the relief's leads toward somebody who has yet to accept the train. */
  isUnaccepted(train: Schedule, route: Route): boolean {
    const theirs = this.desk.holds(route.signal.point) ? this.beyond(route) : undefined;
    return theirs !== undefined && !theirs.acceptsAll && !theirs.accepted.includes(train.id);
  }

  turn({ t, trains }: Picture, progress: Progress): Command[] {
    const commands: Command[] = [];
    for (const train of trains.keys()) {
      const next = progress.turnOf(train);
      for (const turn of next ? progress.plan.turns.get(train)!.slice(next.number) : []) {
        if (turn !== next && turn.t > t + NOTICE) break;
        const theirs = turn.route && this.beyond(turn.route);
        if (!theirs || theirs.acceptsAll || theirs.accepted.includes(train.id)) continue;
        const far = turn.route.lane!.exit.point;
        const territory = this.desk.scenario.territories[far.territory].id;
        if (this.desk.holds(far) && !progress.waitsFor(turn))
          commands.push({ type: 'accept', train: train.id, territory });
        if (this.desk.holds(turn.route.signal.point) && !theirs.offered.includes(train.id))
          commands.push({ type: 'offer', train: train.id });
        break;
      }
    }
    return commands;
  }

  /** The territory at the far end of a route's track, if it has another dispatcher than the near end. */
  private beyond({ signal, lane }: Route): ViewItem<'territories'> | undefined {
    if (!lane || lane.exit.point.territory === signal.point.territory) return undefined;
    const [near, far] = [signal.point, lane.exit.point].map((point) => this.territoryOf(point));
    return far.dispatcher === null || far.dispatcher === near.dispatcher ? undefined : far;
  }

  private territoryOf({ territory }: ControlPoint): ViewItem<'territories'> {
    return this.desk.lamps.view.territories[this.desk.scenario.territories[territory].id];
  }
}
