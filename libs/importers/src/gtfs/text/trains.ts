import { choices, type Seconds } from '@highball/scenario';
import { timeText } from '../../timetable/clock.js';
import { counted, oneLine, type Account } from '../account.js';
import { grouped } from '../collections.js';
import type { Trip } from '../feed/trips.js';
import type { Node, Run } from '../network/network.js';
import { Ids } from './ids.js';

export interface Timetable {
  readonly trains: object[];
  readonly first: Seconds;
  readonly last: Seconds;
}

/** The scenario's trains, in the order in which they leave. */
export function timetableText(runs: readonly Run[], placeIds: ReadonlyMap<Node, string>, account: Account): Timetable {
  const byTrip = grouped(runs, ({ trip }) => trip);
  const numbers = numbersOf([...byTrip.keys()]);
  const workings = [...byTrip]
    .flatMap(([trip, parts]) => {
      const number = numbers.get(trip)!;
      const wanted = (start: Seconds): string =>
        trip.isRepeated ? `${oneLine(number, 40)}-${timeText(start).replaceAll(':', '')}` : number;
      return trip.starts.map((start) => ({ parts, start, shift: start - trip.calls[0].depart!, id: wanted(start) }));
    })
    .sort((a, b) => a.start - b.start);

  const ids = new Ids(new Set(workings.map(({ id }) => id)));
  const [renamed, parted]: string[][] = [[], []];
  let last = 0;
  const trains = workings.flatMap(({ parts, shift, id: wanted }) => {
    let before: string | undefined;
    return parts.map(({ trip, visits, nodes }, part) => {
      const id = ids.next(part === 0 ? wanted : `${oneLine(wanted, 44)}.${part + 1}`);
      if (part === 0 && id !== wanted) renamed.push(id);
      if (part === 1) parted.push(before!);
      const [time, end] = [(t: Seconds): string => timeText(t + shift), visits.length - 1];
      const stops = visits.flatMap(({ stops: isCall, arrive, depart }, at) =>
        isCall && at > 0 && at < end ? { at: placeIds.get(nodes[at]), arrive: time(arrive), depart: time(depart) } : [],
      );
      const { route, headsign, calls } = trip;
      const train = {
        id,
        name: `${oneLine(route.shortName || route.longName || 'Train', 70)} to ${headsign || calls[calls.length - 1].station.name}`,
        consist: route.mode.id,
        from: placeIds.get(nodes[0]),
        to: placeIds.get(nodes[end]),
        depart: time(visits[0].depart),
        ...(before !== undefined && { after: { train: before } }),
        ...(stops.length > 0 && { stops }),
        arrive: time(visits[end].arrive),
      };
      [before, last] = [id, Math.max(last, visits[end].arrive + shift)];
      return train;
    });
  });

  if (renamed.length > 0)
    account.estimated.push(`Train numbers that repeat, or that a scenario does not allow, became ${choices(renamed)}.`);
  if (parted.length > 0) {
    account.estimated.push(
      `A train can't reverse or run round a ring, so ${counted(parted.length, 'trip')} (${choices(parted)}) became ` +
        'two trains or more. Each next part ends in .2, .3 and so on, and waits for the one before. ' +
        'One route alone, with --route, may need none of this.',
    );
  }
  return { trains, first: workings[0].start, last };
}

/** What the public calls each trip, unless so many share it that it is a line's name and no train number. */
function numbersOf(trips: readonly Trip[]): Map<Trip, string> {
  const sharing = grouped(trips, ({ number }) => number);
  const isNumber = (number: string): boolean => number !== '' && sharing.get(number)!.length <= 4;
  return new Map(trips.map((trip) => [trip, isNumber(trip.number) ? trip.number : trip.id]));
}
