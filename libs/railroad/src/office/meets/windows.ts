import { bestPath, type Seconds, type Track } from '@highball/scenario';
import type { OfficeParts } from '../parts.js';
import type { AutomationState } from '../state.js';
import type { Claim } from './claims.js';
import type { Meets } from './meets.js';

const LOOK_AGAIN: Seconds = 60;

/** Finds track forces a gap between trains. When their window has run out, they get the track as soon as it is free. */
export class Windows {
  constructor(
    private readonly state: AutomationState,
    private readonly meets: Meets,
    private readonly parts: OfficeParts,
  ) {}

  /** Returns when to look again, if need be. `thorough` also looks for gaps, which costs more. */
  answerRequests(thorough: boolean): Seconds | undefined {
    const { trackTime, agenda, locks, board } = this.parts;
    let again: Seconds | undefined;
    for (const request of trackTime.requests) {
      const { track, window, id } = trackTime.workOf(request);
      if (request.status !== 'waiting' || !this.state.meets[track.station.territory]) continue;
      const isUrgent = agenda.second + LOOK_AGAIN >= request.asked + window;
      const isFree = !board.blocksOn(track).trackForces && !track.lanes.some((lane) => locks.isHeld(lane));
      if (
        isFree &&
        (isUrgent || (thorough && !this.meets.claims().some((claim) => this.reaches(claim, track, request.lasts))))
      ) {
        trackTime.grant(request, true);
        this.meets.tell(track.station, { type: 'grant', request: id });
      } else if (!isUrgent) {
        again = agenda.second + LOOK_AGAIN;
      }
    }
    return again;
  }

  private reaches({ schedule, course }: Claim, track: Track, within: Seconds): boolean {
    let { distance } = course;
    for (const { lane } of bestPath(this.parts.scenario.graph, schedule, course.stop, course.end?.exit.routes ?? [])) {
      if (lane?.track === track) return distance / schedule.consist.maxSpeed < within;
      distance += lane?.track.length ?? 0;
    }
    return false;
  }
}
