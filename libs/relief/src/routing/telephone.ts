import type { Command, ViewItem } from '@highball/protocol';
import type { Seconds, Track } from '@highball/scenario';
import type { Desk } from '../desk.js';
import type { Progress } from '../planning/progress.js';
import { Repeats } from '../repeats.js';

/** How long to leave an answer that the field has ignored, before giving it again. */
const ANSWER_AGAIN: Seconds = 20;

/** Answers track forces and crews: with the track in their turn of the plan, and with anything else at once. */
export class Telephone {
  private readonly tracksById: ReadonlyMap<string, Track>;
  private readonly answered = new Repeats(ANSWER_AGAIN);

  constructor(private readonly desk: Desk) {
    this.tracksById = new Map(desk.scenario.graph.tracks.map((track) => [track.id, track]));
  }

  turn(t: Seconds, progress: Progress | undefined): Command[] {
    const commands: Command[] = [];
    for (const [request, item] of Object.entries(this.desk.lamps.view.requests)) {
      if (item.status !== 'waiting' && item.status !== 'clear') continue;
      if (!this.isMine(item)) continue;
      if (item.status === 'waiting' && !this.mayHave(request, item, progress)) continue;
      commands.push({ type: item.status === 'waiting' ? 'grant' : 'release', request });
    }
    return this.answered.without(commands, t);
  }

  /** Where a station works by itself, crews help themselves. */
  private isMine({ kind, point: id, train }: ViewItem<'requests'>): boolean {
    const { desk } = this;
    const point = desk.scenario.graph.pointsById.get(id)!;
    if (train !== null) return desk.works(point);
    return desk.holds(point) && (kind === 'track-time' || desk.lamps.isLit(point));
  }

  private mayHave(request: string, item: ViewItem<'requests'>, progress: Progress | undefined): boolean {
    const { lamps, scenario } = this.desk;
    if (item.kind === 'in' || item.kind === 'switching') return true;
    const track = this.tracksById.get(item.track)!;
    const turn = progress?.turnOf(item.train === null ? request : scenario.trainsById.get(item.train)!);
    return (
      turn !== undefined && !turn.route && !progress!.waitsFor(turn) && lamps.isIdle(track) && !lamps.isClosed(track)
    );
  }
}
