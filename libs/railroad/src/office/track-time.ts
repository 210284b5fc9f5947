import type { Disruption, Scenario, Seconds } from '@highball/scenario';
import type { Agenda } from '../agenda.js';
import type { Board } from './board.js';
import type { News } from './news.js';
import type { TrackTimeRequest } from './state.js';

export type TrackWork = Extract<Disruption, { kind: 'track-time' }>;

/** The requests of track forces, from the first call until they report clear. */
export class TrackTime {
  constructor(
    private readonly scenario: Scenario,
    readonly requests: TrackTimeRequest[],
    private readonly board: Board,
    private readonly agenda: Agenda,
    private readonly news: News,
  ) {}

  workOf({ disruption }: TrackTimeRequest): TrackWork {
    return this.scenario.disruptions[disruption] as TrackWork;
  }

  ask(disruption: number, asked: Seconds, lasts: Seconds): void {
    this.requests.push({ disruption, asked, lasts, status: 'waiting', given: null });
    this.news.notices = true;
  }

  grant(request: TrackTimeRequest, automatic: boolean): void {
    const { track } = this.workOf(request);
    this.board.send(track.station, { kind: 'track-time', track: track.index, request: request.disruption }, automatic);
    this.update(request.disruption, 'granted');
  }

  update(disruption: number, status: TrackTimeRequest['status']): void {
    const request = this.requests.find((each) => each.disruption === disruption)!;
    // The foreman's call can overtake the indication of a very short job.
    if (request.status !== 'done') request.status = status;
    if (status === 'working' || status === 'done') request.given ??= this.agenda.second;
    this.news.notices = true;
  }
}
