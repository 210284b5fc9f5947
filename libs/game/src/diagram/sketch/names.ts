import type { Diagram, Spot } from '@highball/protocol';
import type { Drawing, Leg, Place, Scenario, Stretch } from '@highball/scenario';
import { officesOf } from '../labels.js';
import * as size from '../measures.js';
import { along, between, boxAround, lengthOf, middleOf, rounded, type Box } from './paths.js';
import type { Room } from './room.js';
import type { Trackwork } from './trackwork.js';

const HEIGHT = 13;
const PLATFORM = 44;
/** The ends of a hidden link are lettered if the eye cannot join them. */
const FAR_APART = 3 * size.ROW;
/** Where lettering may go when its own spot is taken, the nearest first. */
const NUDGES = [0, -14, 14, -30, 30, -50, 50]
  .flatMap((x) => [0, -5, 5, -10, 10, -16, 16, -24, 24, -34, 34, -46, 46].map((y): Spot => [x, y]))
  .sort((a, b) => between([0, 0], [a[0] / 3, a[1]]) - between([0, 0], [b[0] / 3, b[1]]));

type Notes = NonNullable<Diagram['notes']>;

/** The lettering of a drawing, and its platforms: the author's own, and what a player needs besides. */
export class Names {
  /** The legs on which trains stop for each place. */
  private readonly stops = new Map<Place, Leg[]>();

  constructor(
    private readonly scenario: Scenario,
    private readonly drawing: Drawing,
    private readonly track: Trackwork,
    private readonly room: Room,
  ) {
    for (const leg of scenario.graph.legs)
      for (const place of leg.stops) (this.stops.get(place) ?? this.stops.set(place, []).get(place)!).push(leg);
  }

  /** A drawing that has no platforms gets one beside each track of each station. */
  platforms(): Box[] {
    const drawn = this.drawing.platforms.map(({ from, to }) => boxAround([rounded(from), rounded(to)]));
    if (drawn.length > 0) return drawn;
    return [...this.stops].flatMap(([place, legs]) =>
      (place.kind === 'station' ? oneOnEachTrack(legs) : []).map((leg) => {
        const [x, y] = this.berthOf(leg);
        return { from: [x - PLATFORM / 2, y + 7], to: [x + PLATFORM / 2, y + 11] } satisfies Box;
      }),
    );
  }

  /** An author who names some places may leave out the others, but for those that trains start, stop or end at. */
  places(): Pick<Diagram, 'labels' | 'offices'> {
    const { graph } = this.scenario;
    const written = this.drawing.labels.flatMap(({ at, place, text }) =>
      place ? { place, text, middles: near(at) } : [],
    );
    const named = new Set(written.map(({ place }) => place));
    const offices = officesOf(this.scenario);
    const visited = new Set(
      this.scenario.trains.flatMap(({ from, to, stops }) => [from, to, ...stops.map(({ place }) => place)]),
    );
    const wanted = graph.places.filter(
      (place) => !named.has(place) && (named.size === 0 || visited.has(place) || offices.has(place)),
    );
    const sites = this.sitesOfPlaces();
    const added = wanted.flatMap((place) => {
      const site = sites.get(place);
      return site ? { place, text: place.name, middles: beside(boxAround(site), place.kind === 'spur') } : [];
    });
    const labels = [...written, ...added].map(({ place, text: name, middles }) => {
      const { text, width } = size.lettering(name);
      return { place, text, width, at: this.write(middles, width + (offices.has(place) ? 2 * size.OFFICE : 0)) };
    });
    return {
      labels: labels.map((label) => ({ ...label, place: label.place.id })),
      offices: labels
        .filter(({ place }) => offices.delete(place))
        .map(({ place, at: [x, y], width }) => ({
          place: place.id,
          at: rounded([x - (width + size.OFFICE) / 2, y - size.HALF_LETTER]),
        })),
    };
  }

  notes(): Notes {
    const own = this.drawing.labels.filter(({ place }) => !place);
    return [...own, ...this.trackNames(own), ...this.linkLetters()].map(({ text: written, at }) => {
      const { text, width } = size.lettering(written);
      return { text, at: this.write(near(at), width) };
    });
  }

  /** Each lies along the longest level rail that has any of its mileposts. */
  stretches(): Diagram['stretches'] {
    const { tunnels, fences } = this.scenario.graph;
    const mark = (kind: 'tunnel' | 'fence', stretch: Stretch, legs: readonly Leg[]): Diagram['stretches'][number] => {
      const within = legs.filter(({ segment }) => segment.from <= stretch.to && stretch.from <= segment.to);
      const spots = (within.length > 0 ? within : legs).flatMap((leg) =>
        [stretch.from, stretch.to].map((at) => this.spotOfMilepost(leg, at)),
      );
      const box = boxAround(spots);
      const [x, y] = [middleOf(box)[0], box.to[1]];
      const half = Math.round(Math.max(size.STRETCH, box.to[0] - box.from[0]) / 2);
      const { text, width } = size.lettering(stretch.name);
      const label = this.write(near([x, y + size.NAME_BELOW]), width);
      return { id: stretch.id, kind, name: text, from: [x - half, y], to: [x + half, y], label };
    };
    const { legs } = this.scenario.graph;
    return [
      ...tunnels.map((each) => mark('tunnel', each, each.track.lanes[0].legs)),
      ...fences.map((each) =>
        mark(
          'fence',
          each,
          each.circuits.flatMap(({ segments }) => segments.map(({ index }) => legs[2 * index])),
        ),
      ),
    ];
  }

  private spotOfMilepost(leg: Leg, at: number): Spot {
    const { from, to } = leg.segment;
    const path = this.track.pathOf(leg.direction === 'right' ? leg : leg.opposite);
    return rounded(along(path, (lengthOf(path) * (at - from)) / (to - from || 1)));
  }

  /** The tracks of a station that has several, unless the author has lettered them. */
  private trackNames(own: Drawing['labels']): Notes {
    const written = new Map<string, Readonly<Spot>[]>();
    for (const { text, at } of own) (written.get(text) ?? written.set(text, []).get(text)!).push(at);
    return [...this.stops.values()].flatMap((legs) => {
      const tracks = oneOnEachTrack(legs);
      if (new Set(tracks.map(({ segment }) => segment.track)).size < 2) return [];
      return tracks.flatMap((leg) => {
        const [text, [x, y]] = [leg.segment.track, this.berthOf(leg)];
        const isLettered = written.get(text)?.some((at) => Math.abs(at[0] - x) < 400 && Math.abs(at[1] - y) < size.ROW);
        return isLettered ? [] : { text, at: [x - PLATFORM / 2 - 4 - size.lettering(text).width / 2, y - 12] as Spot };
      });
    });
  }

  private linkLetters(): Notes {
    return [...this.drawing.hidden]
      .map((segment) => this.track.shownOf(segment))
      .filter((stubs) => stubs.length === 2 && between(stubs[0][0], stubs[1][0]) > FAR_APART)
      .flatMap(([first, last], index) => {
        const text = `(${String.fromCharCode(97 + (index % 26))}${index < 26 ? '' : Math.floor(index / 26)})`;
        return [first.at(-1)!, last[0]].map(([x, y]) => ({ text, at: [x, y - 12] as Spot }));
      });
  }

  /** The middle of a train that stands at a leg's stop. */
  private berthOf(leg: Leg): Spot {
    const behind = this.track.ahead(leg.opposite, 2 * PLATFORM + size.SIGNAL);
    return rounded(along(behind, lengthOf(behind) / 2));
  }

  /** A terminal is named at its yards, a station at its stops, and any other place at its control points. */
  private sitesOfPlaces(): Map<Place, Readonly<Spot>[]> {
    const { points, yardSignals } = this.scenario.graph;
    const sites = new Map<Place, Readonly<Spot>[]>();
    for (const [place, legs] of this.stops)
      sites.set(
        place,
        legs.map((leg) => (place.kind === 'spur' ? this.track.endOf(leg) : this.berthOf(leg))),
      );
    for (const { place, signals } of points) {
      const site = sites.get(place) ?? sites.set(place, []).get(place)!;
      for (const { leg } of place.kind === 'terminal' ? [] : signals) if (leg.next) site.push(this.track.endOf(leg));
    }
    for (const [{ leg }] of yardSignals.filter((signals) => signals.length > 0))
      sites.set(leg.yard!, [...this.track.pathOf(leg)]);
    return sites;
  }

  /** Takes room for lettering, and gives the middle of its baseline. */
  private write(middles: readonly Spot[], width: number): Spot {
    const [x, y] = rounded(this.room.takeBest(middles, [width + 4, HEIGHT]));
    return [x, y + size.HALF_LETTER];
  }
}

function oneOnEachTrack(legs: readonly Leg[]): Leg[] {
  return [...new Map(legs.map((leg) => [leg.lane?.track ?? leg.segment, leg])).values()];
}

function near([x, y]: Readonly<Spot>): Spot[] {
  return NUDGES.map(([across, down]) => [x + across, y + down]);
}

/** Above a site or below it, as near as may be. */
function beside(site: Box, isBelow: boolean): Spot[] {
  const [x] = middleOf(site);
  return [0, 16, 32, 48, 72, 96, 136, 176].flatMap((further) => {
    const ys = [site.from[1] - size.ROW - further, site.to[1] + size.NAME_BELOW + further];
    return (isBelow ? ys.reverse() : ys).flatMap((y) => [0, -30, 30].map((aside): Spot => [x + aside, y]));
  });
}
