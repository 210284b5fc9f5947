import { Chance } from '@highball/railroad';

const STATIONS = 50;
const STOPS = 25;
const KM_APART = 2;
/** Enough for any of its trains, with a stop. */
const MINUTES_APART = 3;

const CONSISTS = Object.fromEntries(
  [3, 4, 6, 8].map((cars) => [
    `${cars}-car`,
    { class: 'passenger', length: 25 * cars, weight: 45 * cars, maxSpeed: 120, power: 500 * cars, effort: 50 * cars },
  ]),
);

/** A day's trains on 102 km of double track. Each calls at its own choice of half the stations, and one in a hundred is timed too fast. */
export function suburban(trains: number): Record<string, unknown> {
  const chance = new Chance(1, 'stops');
  const stations = Array.from({ length: STATIONS }, (_, n) => n + 1);
  const end = STATIONS + 1;
  const clock = (minutes: number): string => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  const train = (n: number): object => {
    const isDown = n % 2 === 0;
    const leaves = Math.floor((n * 1440) / trains);
    const at = (along: number): number => leaves + along * (n % 100 === 99 ? 1 : MINUTES_APART);
    const drawn = stations.map((along) => ({ along, lot: chance.next() })).sort((a, b) => a.lot - b.lot);
    const calls = drawn.slice(0, STOPS).sort((a, b) => a.along - b.along);
    return {
      id: `${1000 + n}`,
      consist: Object.keys(CONSISTS)[(n >> 1) % 4],
      from: isDown ? 'city' : 'coast',
      to: isDown ? 'coast' : 'city',
      depart: clock(leaves),
      stops: calls.map(({ along }) => ({
        at: `s${isDown ? along : end - along}`,
        arrive: clock(at(along)),
        depart: clock(at(along) + 1),
      })),
      arrive: clock(at(end) + 1),
    };
  };
  const between = stations.flatMap((n) => [
    { id: `s${n}`, at: n * KM_APART, kind: 'station' },
    ...(n % 5 === 0 ? [{ id: `x${n}`, at: (n + 0.5) * KM_APART, kind: 'crossover' }] : []),
  ]);
  const places = [
    { id: 'city', at: 0, kind: 'terminal' },
    ...between,
    { id: 'coast', at: end * KM_APART, kind: 'terminal' },
  ];
  return {
    format: 1,
    name: 'Suburban',
    start: '1957-06-03 00:00',
    hours: 28,
    units: 'metric',
    lines: [{ id: 'main', tracks: 2, speed: 120, places }],
    consists: CONSISTS,
    trains: Array.from({ length: trains }, (_, n) => train(n)),
  };
}
