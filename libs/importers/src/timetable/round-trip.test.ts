import { readdirSync, readFileSync } from 'node:fs';
import { checkScenario, readScenario, type Reading } from '@highball/scenario';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { exportTimetable, type ExportOptions } from '../index.js';
import { imported } from '../testing/valley.js';
import { tidyYaml } from '../tidy-yaml.js';
import { timeText } from './clock.js';

const WAYS = (['csv', 'xlsx'] as const).flatMap((format) =>
  (['trains', 'stops'] as const).map((rows): ExportOptions => ({ format, rows })),
);
const bundled = (name: string) => readFileSync(`scenarios/${name}.yaml`, 'utf8');

function scenarioOf(reading: Reading) {
  if (!reading.ok) throw new Error(JSON.stringify(reading.problems));
  return reading.scenario;
}

const IDS = readdirSync('scenarios').flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);

test.each(IDS.map((id, index) => [id, index] as const))('the trains of %s read back', (id, index) => {
  const scenario = scenarioOf(readScenario(bundled(id), bundled));

  // Each gets both shapes, and the formats take turns.
  for (const way of index % 2 === 0 ? [WAYS[0], WAYS[3]] : [WAYS[1], WAYS[2]]) {
    const { document } = imported(exportTimetable(scenario, way), { into: bundled(id), bases: bundled });
    expect(document).toEqual(scenario.document);
  }
});

const AWKWARD = [
  ...['007', '7', 'No', '0605', '1e3', '1.50', '=1+1', '+1', '-', '@a', "'", "'=a", "'007", "'a'", '="1"', '"', 'n/a'],
  ...[' a', 'a ', 'é', 'e\u0301', '東京', 'a; b', 'a, b', 'a (dwell 1)', 'a 0605', '_x0041_', '<a>&', 'train', 'false'],
];
const word = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: fc.constantFrom(...'ab1 \'"=-;,()|@'), minLength: 1, maxLength: 5 }),
);
const words = (count: number) => fc.uniqueArray(word, { minLength: count, maxLength: count });
const some = <Shape>(shape: { [Key in keyof Shape]: fc.Arbitrary<Shape[Key]> }) =>
  fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const amount = fc.oneof(
  fc.nat(900),
  fc.nat(900_000).map((n) => n / 1000),
);
/** Up to 20 hours, so that some times need their day spelt out. */
const gap = fc.oneof(
  fc.nat(90).map((minutes) => minutes * 60),
  fc.nat(72_000),
);

const trainPlan = fc.record({
  keys: some({ name: word, road: word, priority: amount, regular: fc.boolean(), outer: fc.boolean() }),
  isLeftward: fc.boolean(),
  hasHelper: fc.boolean(),
  depart: fc.nat(3 * 86_400),
  arrive: fc.option(gap, { nil: undefined }),
  after: fc.option(some({ minutes: amount })),
  stops: fc.array(
    fc.option(some({ arrive: gap, depart: gap, dwell: amount, changes: fc.boolean(), switching: fc.boolean() })),
    {
      minLength: 3,
      maxLength: 3,
    },
  ),
});

const documents = fc
  .record({
    places: words(5),
    consists: words(2),
    ids: words(3),
    plans: fc.array(trainPlan, { minLength: 1, maxLength: 3 }),
  })
  .map(({ places, consists, ids, plans }) => {
    const trains: { id: string; stops?: { at: string }[] }[] = [];
    plans.forEach((plan, index) => {
      const [from, ...way] = plan.isLeftward ? places.toReversed() : places;
      let now = 6 * 3600 + plan.depart;
      const later = (by?: number) => (by === undefined ? undefined : timeText((now += by)));
      let [consist, hasHelper] = [0, plan.hasHelper];
      const awaited = trains.at(-1);
      const depart = later(0);
      const stops = plan.stops.flatMap((stop, at) => {
        if (!stop) return [];
        const { arrive, depart, changes, ...keys } = stop;
        const change = changes && {
          consist: consists[(consist = 1 - consist)],
          helper: (hasHelper = !hasHelper) && consists[1],
        };
        return { at: way[at], arrive: later(arrive), depart: later(depart), ...keys, ...change };
      });
      trains.push({
        id: ids[index],
        ...plan.keys,
        ...{ consist: consists[0], helper: plan.hasHelper ? consists[1] : undefined, from, to: way[3], depart },
        ...{ stops: stops.length > 0 ? stops : undefined, arrive: later(plan.arrive) },
        ...(plan.after && awaited && { after: { train: awaited.id, at: awaited.stops?.[0].at, ...plan.after } }),
      });
    });
    const consist = { class: 'freight', length: 900, weight: 700, maxSpeed: 45, power: 1450, effort: 60000 };
    const kindAt = (at: number) => (at % 4 === 0 ? { kind: 'terminal' } : { kind: 'siding', length: 4000 });
    return JSON.stringify({
      ...{ format: 1, name: 'Random', start: '1960-02-01 06:00', hours: 300 },
      lines: [{ id: 'main', speed: 45, places: places.map((id, at) => ({ id, at: at * 3, ...kindAt(at) })) }],
      consists: Object.fromEntries(consists.map((id) => [id, consist])),
      trains,
    });
  });

test('whatever is exported holds no formula, and reads back to the same trains', () => {
  const property = fc.property(documents, (json) => {
    const scenario = scenarioOf(checkScenario(JSON.parse(json)));
    const into = tidyYaml(JSON.parse(json));
    for (const way of WAYS) {
      const file = exportTimetable(scenario, way);
      const cells =
        way.format === 'csv'
          ? Papa.parse<string[]>(Buffer.from(file).toString(), { delimiter: ',' }).data.flat()
          : Buffer.from(unzipSync(file)['xl/worksheets/sheet1.xml'])
              .toString()
              .split(/<[tf]>/);

      expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
      expect(scenarioOf(readScenario(imported(file, { into }).text)).document).toEqual(JSON.parse(json));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 30 * Number(process.env.HIGHBALL_CASES ?? 1) });
});
