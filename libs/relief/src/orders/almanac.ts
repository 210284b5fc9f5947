import { leavingTime, runAlone, RunningTimes } from '@highball/railroad';
import type { Passage, Place, Scenario, Schedule, Seconds, Track } from '@highball/scenario';
import { Itinerary } from './itinerary.js';

/** What never changes about a railroad's trains. Each part is worked out when it is first wanted. */
export class Almanac {
  readonly times: RunningTimes;
  readonly places: ReadonlyMap<string, Place>;
  readonly tracks: ReadonlyMap<string, Track>;
  private readonly itineraries = new Map<Passage, Itinerary>();
  private readonly freed = new Map<Schedule, Seconds>();

  constructor(readonly scenario: Scenario) {
    this.times = new RunningTimes(scenario);
    this.places = new Map(scenario.graph.places.map((place) => [place.id, place]));
    this.tracks = new Map(scenario.graph.tracks.map((track) => [track.id, track]));
  }

  itineraryOf(train: Schedule, passage: Passage): Itinerary {
    if (!this.itineraries.has(passage)) this.itineraries.set(passage, new Itinerary(this.scenario, train, passage));
    return this.itineraries.get(passage)!;
  }

  /** When a train that comes from another is freed by it, if that one leaves at its booked time and loses none. */
  freedAt(follower: Schedule): Seconds {
    if (!this.freed.has(follower)) {
      const { train, stop, by } = follower.after!;
      const { stops, arrived } = runAlone(this.scenario, train, train.depart, []);
      this.freed.set(follower, by + (stop === undefined ? arrived : leavingTime(train, stop, stops[stop]!)));
    }
    return this.freed.get(follower)!;
  }
}
