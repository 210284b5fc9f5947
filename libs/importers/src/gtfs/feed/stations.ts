import { quoted } from '@highball/scenario';
import { folded } from '../../files/delimited.js';
import { oneLine } from '../account.js';
import { entryOf, grouped } from '../collections.js';
import { distance, type Metres, type Position } from '../geography.js';
import type { Mode } from '../modes.js';
import type { Row } from './cells.js';
import type { Feed } from './feed.js';

/** With all its platforms. Trams, metros and trains share no track, so each has a station of its own. */
export interface Station {
  readonly id: string;
  readonly name: string;
  readonly mode: Mode;
  readonly position: Position | undefined;
}

type StopRow = Row<'stop_id' | 'stop_name' | 'stop_lat' | 'stop_lon' | 'parent_station'>;

/** Platforms with no parent are one station if they have one name and lie this close, or much closer with any names. */
const NAMESAKES: Metres = 400;
const ALONGSIDE: Metres = 40;
const PLATFORM = /[\s,(-]+((north|south|east|west|in|out)bound|[nsew]b|(platform|track|gleis|voie) \w{1,3})\)?$/i;

/** Finds the station that each stop belongs to. A stop's row is checked only if a train calls there. */
export class Stations {
  private readonly rows = new Map<string, StopRow>();
  private readonly made = new Map<string, Station>();

  constructor(feed: Feed) {
    const optional = ['stop_name', 'stop_lat', 'stop_lon', 'parent_station'] as const;
    feed.each('stops', { required: ['stop_id'], optional }, (row) => {
      const { stop_id: id } = row.text;
      const earlier = this.rows.get(id);
      if (earlier && optional.some((key) => earlier.text[key] !== row.text[key]))
        throw row.refusal(`Row ${earlier.line} has another stop with the id ${quoted(id)}.`);
      this.rows.set(id, row);
    });
  }

  /** Undefined if there is no such stop. */
  of(stop: string, mode: Mode): Station | undefined {
    const own = this.rows.get(stop);
    if (!own) return undefined;
    // A boarding area belongs to a platform, and that to a station.
    const parentOf = (row: StopRow): StopRow =>
      (row.text.parent_station && this.rows.get(row.text.parent_station)) || row;
    const row = parentOf(parentOf(own));
    const { stop_id: id, stop_name: name } = row.text;
    return entryOf(this.made, `${mode.id} ${id}`, () => ({
      id,
      name: oneLine(name) || oneLine(own.text.stop_name) || oneLine(id) || 'Unnamed',
      mode,
      position: row.position('stop_lat', 'stop_lon') ?? own.position('stop_lat', 'stop_lon'),
    }));
  }
}

/**
 * Many feeds have a stop for each direction, and no parent to join them. This gives the station that stands for each
 * such platform. Two that one trip calls at are never joined.
 */
export function joinPlatforms(trips: readonly (readonly Station[])[]): Map<Station, Station> {
  const callers = new Map<Station, Set<number>>();
  trips.forEach((stations, trip) => stations.forEach((each) => entryOf(callers, each, () => new Set()).add(trip)));
  const bareName = ({ name }: Station): string => name.replace(PLATFORM, '');
  const names = new Map([...callers.keys()].map((station) => [station, folded(bareName(station))]));
  // Coordinates that two stops of one trip share are placeholders, and say nothing of what is near.
  const isPlaced = !trips.some(([a, b]) => a !== b && distance(a.position, b.position) === 0);
  const isOne = (a: Station, b: Station): boolean => {
    const apart = distance(a.position, b.position);
    return names.get(a) === names.get(b) ? (apart ?? 0) < NAMESAKES : isPlaced && (apart ?? Infinity) < ALONGSIDE;
  };
  const shareTrip = (a: Station, b: Station): boolean => [...callers.get(a)!].some((trip) => callers.get(b)!.has(trip));

  const joined = new Map<Station, Station>();
  for (const stations of grouped(callers.keys(), ({ mode }) => mode).values()) {
    const groups: Station[][] = [];
    for (const station of stations) {
      const group = groups.find((each) => isOne(each[0], station) && !each.some((other) => shareTrip(other, station)));
      if (group) group.push(station);
      else groups.push([station]);
    }
    for (const group of groups.filter(({ length }) => length > 1)) {
      const whole = { ...group[0], name: bareName(group[0]) || group[0].name };
      for (const platform of group) joined.set(platform, whole);
    }
  }
  return joined;
}
