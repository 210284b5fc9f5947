import type { CommandOf } from '@highball/protocol';
import { choices, quoted, type Track } from '@highball/scenario';
import type { OfficeParts } from '../parts.js';
import { capital } from '../wording.js';
import { refuseFor } from './obstacles.js';
import { Refused, type Authority } from './refused.js';

/** The commands that keep trains off a track. */
export class Protection {
  constructor(private readonly parts: OfficeParts) {}

  blockTrack({ track: id, on }: CommandOf<'blockTrack'>, authority: Authority): void {
    const { scenario, board } = this.parts;
    const { tracks } = scenario.graph;
    const track = tracks.find((each) => each.id === id);
    if (!track)
      throw new Refused(
        'unknown-track',
        `There is no track ${quoted(id)}. Known: ${choices(tracks.map((each) => each.id))}.`,
      );
    requireEitherEnd(track, authority);
    if (board.blocksOn(track).blocked === on) return;
    if (on) this.refuseIfPromised(track, false);
    board.send(track.station, { kind: 'block-track', track: track.index, on });
  }

  grant({ request: id }: CommandOf<'grant'>, authority: Authority): void {
    const { scenario, trackTime, board } = this.parts;
    const request = trackTime.requests.find((each) => trackTime.workOf(each).id === id);
    if (!request) throw new Refused('unknown-request', `Nobody has made a request ${quoted(id)}.`);
    const { track } = trackTime.workOf(request);
    requireEitherEnd(track, authority);
    if (request.status !== 'waiting') return;

    const [train] = track.lanes.flatMap((lane) => board.trainsIn(lane));
    if (train !== undefined) {
      throw new Refused(
        'track-occupied',
        `Train ${scenario.trains[train].id} is on ${track.name}. Wait until it is clear.`,
      );
    }
    if (board.blocksOn(track).trackForces)
      throw new Refused(
        'track-blocked',
        `${capital(track.name)} is given to other track forces until they report clear.`,
      );
    this.refuseIfPromised(track, true);
    trackTime.grant(request, false);
  }

  /** A plain block may be put on behind a train that is still entering. */
  private refuseIfPromised(track: Track, evenInUse: boolean): void {
    const { locks, board } = this.parts;
    for (const lane of track.lanes) {
      const route = locks.routeInto(lane);
      if (!route || (!evenInUse && board.signalLamps(route.signal).phase === 'in-use')) continue;
      refuseFor({ kind: 'route', route }, `blocking ${track.name}`, this.parts);
    }
  }
}

function requireEitherEnd(track: Track, authority: Authority): void {
  authority.require(
    track.lanes.map(({ exit }) => exit.point.territory),
    capital(track.name),
  );
}
