import { choices } from '@highball/scenario';
import { oneLine } from '../account.js';
import type { Feed } from './feed.js';
import { nameOf } from './routes.js';
import type { Trip } from './trips.js';

/** Whose timetable it is. */
export interface Publisher {
  readonly title: string;
  readonly credit: string;
  readonly usesMiles: boolean;
}

const US_ZONES =
  /^(US\/|Pacific\/Honolulu|America\/(New_York|Detroit|Chicago|Denver|Boise|Phoenix|Los_Angeles|Anchorage|Indiana|Kentucky|Louisville))/;

export function readPublisher(feed: Feed, trips: readonly Trip[], isWholeFeed: boolean): Publisher {
  const routes = [...new Set(trips.map(({ route }) => route))];
  const all: Record<'agency_id' | 'agency_name' | 'agency_url' | 'agency_timezone', string>[] = [];
  const optional = ['agency_id', 'agency_url', 'agency_timezone'] as const;
  feed.each('agency', { required: ['agency_name'], optional }, ({ text }) => void (text.agency_name && all.push(text)));
  const agencies = all.filter(({ agency_id: id }) => all.length === 1 || routes.some(({ agency }) => agency === id));

  const names = agencies.map(({ agency_name: name }) => oneLine(name));
  const routeNames = [...new Set(routes.map(nameOf))];
  const owners = agencies.map(({ agency_url: url }, index) => `${names[index]}${url && ` (${oneLine(url)})`}`);
  const unnamed = [...new Set(routes.map(({ agency }) => oneLine(agency)).filter(Boolean))];
  const owner = [owners, unnamed, [`the operator of ${choices(routeNames)}`]].find(({ length }) => length > 0)!;
  const title = [names, isWholeFeed && names.length > 0 ? [] : routeNames].filter(({ length }) => length > 0);

  const zone = agencies.at(0)?.agency_timezone;
  const { lat, lon } = trips[0].calls[0].station.position ?? { lat: 0, lon: 0 };
  return {
    title: oneLine(title.map(choices).join(': '), 150),
    credit: `The stations and times are from the GTFS feed of ${choices(owner)}, to whom they belong.`,
    usesMiles: zone ? US_ZONES.test(zone) : lat > 25 && lat < 49 && lon > -125 && lon < -66,
  };
}
