import type { Place, Seconds, Track } from '@highball/scenario';
import type { Mover } from './mover.js';

/** The single track between two places. */
export class Stretch {
  /** How many trains are on it. They all go one way. */
  trains = 0;
  isRightward = false;
  /** When the last of those that have come off it was in the clear. */
  clearAt: Seconds = 0;
  /** When the last to go onto it was under way, and when that one gets to the far end. */
  lastLeft: Seconds = 0;
  lastArrives: Seconds = 0;

  reset(): void {
    this.trains = this.clearAt = this.lastLeft = this.lastArrives = 0;
  }
}

/** The main or the siding of a place. */
export class Berth {
  holder: Mover | undefined = undefined;
  freeAt: Seconds = 0;
}

export class Station {
  readonly main = new Berth();
  readonly siding = new Berth();
  /** The trains that are in it or on the stretch before it: those going left, and those going right. */
  readonly load = [0, 0];

  reset(): void {
    this.main.holder = this.siding.holder = undefined;
    this.main.freeAt = this.siding.freeAt = this.load[0] = this.load[1] = 0;
  }
}

/** A section's track, as a rehearsal uses it. */
export class Line {
  private readonly stretches = new Map<Track, Stretch>();
  private readonly stations = new Map<Place, Station>();

  stretchOn(track: Track): Stretch {
    if (!this.stretches.has(track)) this.stretches.set(track, new Stretch());
    return this.stretches.get(track)!;
  }

  stationAt(place: Place): Station {
    if (!this.stations.has(place)) this.stations.set(place, new Station());
    return this.stations.get(place)!;
  }

  reset(): void {
    for (const stretch of this.stretches.values()) stretch.reset();
    for (const station of this.stations.values()) station.reset();
  }
}
