import { Chance } from '@highball/railroad';
import { timeText } from '../../timetable/clock.js';
import { feedOf } from './feeds.js';

/** By `route_type`: km between stations, km/h at most, and minutes between the trains of a service. */
const KINDS = [
  { type: 2, spacing: [2, 12], speed: 100, headway: [25, 70] },
  { type: 2, spacing: [1.5, 5], speed: 80, headway: [15, 40] },
  { type: 1, spacing: [0.6, 2], speed: 55, headway: [8, 15] },
  { type: 0, spacing: [0.3, 0.9], speed: 35, headway: [10, 20] },
];

/**
 * A trunk line, perhaps with branches and a ring, and services over it that turn short, skip stops and reverse. Nobody
 * has made its trains keep out of one another's way, except that those of a service keep their headway.
 */
export function randomFeed(seed, { trains = 3 } = {}) {
  const chance = new Chance(seed, 'feed');
  const between = (least, most) => least + chance.next() * (most - least);
  const upTo = (count) => Math.floor(between(0, count));
  const { type, spacing, speed, headway } = KINDS[upTo(KINDS.length)];

  const stops = {};
  const lay = (name, count, [east, north], heading, turn) =>
    Array.from({ length: count }, (_, index) => {
      const step = between(...spacing);
      heading += turn ?? between(-0.25, 0.25);
      [east, north] = stops[`${name}${index}`] = [east + step * Math.cos(heading), north + step * Math.sin(heading)];
      return `${name}${index}`;
    });
  const heading = between(0, 2 * Math.PI);
  const trunk = lay('t', 2 + upTo(8), [0, 0], heading);
  const ways = [trunk];
  if (trunk.length > 3) ways.push(trunk.slice(upTo(2), -1 - upTo(2) || undefined));
  for (const name of ['b', 'c'].slice(0, upTo(3))) {
    const at = upTo(trunk.length);
    const branch = lay(name, 1 + upTo(3), stops[trunk[at]], heading + (name === 'b' ? 1 : -1) * between(0.8, 2.2));
    const feeders = [trunk.slice(0, at + 1), trunk.slice(at).reverse(), [trunk[at]]];
    for (const feeder of feeders.filter((_, index) => index === at % 3 || upTo(3) === 0))
      ways.push([...feeder, ...branch]);
  }
  if (upTo(6) === 0) {
    const ring = lay('r', 6, [300, 0], 0, Math.PI / 3);
    ways.push([...ring, ring[0]]);
  }

  const trips = {};
  const opens = 60 * (upTo(5) === 0 ? 23 * 60 : 300 + upTo(600));
  for (const way of ways.filter(({ length }) => length > 1).flatMap((each) => [each, each.toReversed()])) {
    const [every, first] = [60 * Math.round(between(...headway)), opens + 60 * upTo(headway[1])];
    for (let count = 0; count < 1 + upTo(trains); count++) {
      const skips = upTo(3) === 0;
      let [t, km] = [first + count * every, 0];
      const calls = way.flatMap((stop, index) => {
        const [here, last] = [stops[stop], stops[way[Math.max(0, index - 1)]]];
        km += Math.hypot(here[0] - last[0], here[1] - last[1]);
        if (index === 0) return `${stop} ${timeText(t)}`;
        if (skips && index < way.length - 1 && upTo(2) === 0) return [];
        const arrive = (t += 60 * Math.ceil((60 * km) / speed + 1));
        [t, km] = [t + (index < way.length - 1 && upTo(5) === 0 ? 60 * (1 + upTo(3)) : 0), 0];
        return `${stop} ${timeText(arrive)} ${timeText(t)}`;
      });
      trips[`${100 + Object.keys(trips).length}`] = calls.join(', ');
    }
  }
  return { files: feedOf(stops, trips, { type }), trips };
}
