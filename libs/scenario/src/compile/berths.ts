import type { Leg, Place, TrackGraph } from '../graph/track-graph.js';
import type { Origin } from '../scenario.js';
import type { Microns } from '../units.js';

/** Where trains stand at the stations where they start and end. */
export class Berths {
  private readonly byPlace = new Map<Place, Leg[]>();

  constructor({ lanes }: TrackGraph) {
    for (const { legs, entries } of lanes.filter(({ signalled }) => signalled)) {
      for (const place of new Set(legs.flatMap(({ stops }) => stops))) {
        // A train would come to rest short of this lane, among the switches.
        if (entries.some((route) => route.legs.some(({ stops }) => stops.includes(place)))) continue;
        if (!this.byPlace.has(place)) this.byPlace.set(place, []);
        this.byPlace.get(place)!.push(legs.find(({ stops }) => stops.includes(place))!);
      }
    }
  }

  /** For each track and direction, the leg at whose end a train stops. */
  at(place: Place, track?: string): Leg[] {
    return (this.byPlace.get(place) ?? []).filter(({ segment }) => segment.track === (track ?? segment.track));
  }
}

/** A train that has drawn up at a berth, as it stands or changed end for end. It must be wholly on plain track. */
export function standingAt(berth: Leg, length: Microns, turns: boolean): Origin {
  const rearAt = berth.laneOffset - length;
  const under = berth.lane!.legs.filter(({ laneOffset }) => laneOffset > rearAt && laneOffset <= berth.laneOffset);
  const rear = rearAt - (under[0].laneOffset - under[0].length);
  const legs = turns ? under.map(({ opposite }) => opposite).reverse() : under;
  const ends = turns ? { rear: 0, head: under[0].length - rear } : { rear, head: berth.length };
  return { leg: legs[legs.length - 1], spur: undefined, standing: { legs, ...ends, turns } };
}
