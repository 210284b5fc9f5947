import { checkScenario, readScenario } from '../read.js';

const RAILROAD = `format: 1
sources: { estimated: [The grades.] }
lines:
  - id: main
    speed: { passenger: 60, freight: 45 }
    limits: [{ from: 1, to: 2, speed: 30 }]
    places:
      - { id: west, at: 0, kind: terminal }
      - { id: mid, at: 15, kind: siding, length: 6000 }
      - { id: east, at: 30, kind: terminal }
consists:
  coal: { class: freight, length: 4000, weight: 3000, maxSpeed: 45, power: 4400, effort: 126838 }
`;

const DAY = `extends: railroad
name: A day
start: 1960-02-01 06:00
hours: 4
trains:
  - { id: 84, consist: coal, from: west, to: east, depart: "06:05", priority: 2 }
  - { id: 85, consist: coal, from: east, to: west, depart: "06:10" }
`;

function read(text, others = {}) {
  const files = new Map(Object.entries({ railroad: RAILROAD, day: DAY, ...others }));
  return readScenario(text, (name) => files.get(name));
}

const dayWith = (changes) => read(`extends: day\n${changes}`).scenario.document;

test('the document is whole, and is read again with no base', () => {
  const { document } = read(DAY).scenario;

  expect(Object.keys(document).sort()).toEqual('consists format hours lines name sources start trains'.split(' '));
  expect(checkScenario(document).ok).toBe(true);
});

test('maps merge by key, and null removes a key', () => {
  const { consists, sources } = dayWith('consists: { coal: { weight: 2000 } }\nsources: null');

  expect([consists.coal.weight, consists.coal.length, sources]).toEqual([2000, 4000, undefined]);
});

test('trains merge by id, whether or not it is quoted, and can be added and removed', () => {
  const { trains } = dayWith(`trains:
  - { id: "86", consist: coal, from: west, to: east, depart: "07:00" }
  - { id: "85", removed: true }
  - { id: "84", depart: "06:30", priority: null }`);

  expect(trains.map(({ id, depart, priority }) => [id, depart, priority])).toEqual([
    ['84', '06:30', undefined],
    ['86', '07:00', undefined],
  ]);
});

test('places are put back in order of milepost', () => {
  const { lines } = dayWith('lines: [{ id: main, places: [{ id: elm, at: 7, kind: station }, { id: mid, at: 5 }] }]');

  expect(lines[0].places.map(({ id }) => id)).toEqual(['west', 'mid', 'elm', 'east']);
});

test('sources are joined, and other lists are replaced', () => {
  const { sources, lines } = dayWith('sources: { estimated: [The times.] }\nlines: [{ id: main, limits: [] }]');

  expect([sources.estimated, lines[0].limits]).toEqual([['The grades.', 'The times.'], []]);
});

test("a problem has its line and path in the author's own file", () => {
  const { problems } = read('extends: day\ntrains:\n  - id: 85\n    consist: coke');

  expect(problems).toMatchObject([{ path: 'trains[0].consist', line: 4, column: 5 }]);
});

test('a problem in a base is shown at `extends`, with its place in the base', () => {
  const { problems } = read('name: Mine\nextends: day', { railroad: RAILROAD.replace('6000', 'long') });

  expect(problems).toMatchObject([{ path: 'extends', line: 2 }]);
  expect(problems[0].message).toMatch(/^In day, line 1.*In railroad, line 9, at lines\[0\]\.places\[1\]\.length: /);
});

test.each([
  ['a base that is not there', 'extends: nowhere', {}, 'extends', /no "nowhere" to extend/],
  ['two bases', 'extends: [day, railroad]', {}, 'extends', /name of one/],
  ['a base that is not YAML', 'extends: a', { a: 'lines: [' }, 'extends', /^In a, line 1: Not valid YAML/],
  ['a base that is a list', 'extends: a', { a: '[]' }, 'extends', /not a map/],
  ['a circle', 'extends: a', { a: 'extends: b', b: 'extends: a' }, 'extends', /"a" extends itself/],
  ['a change of units', 'extends: day\nunits: metric', {}, 'units', /keeps the units/],
  ['removing what is not there', 'extends: day\ntrains: [{ id: 9, removed: true }]', {}, 'trains[0].id', /no "9"/],
  ['an id given twice', 'extends: day\ntrains: [{ id: 84 }, { id: 84 }]', {}, 'trains[1].id', /84/],
  ['what neither file has', 'extends: railroad', {}, 'hours', /required/],
])('%s is a problem', (_, text, others, path, message) => {
  expect(read(text, others).problems).toContainEqual(
    expect.objectContaining({ path, message: expect.stringMatching(message) }),
  );
});

test('a chain of bases has an end', () => {
  const { problems } = readScenario('extends: a', (name) => `extends: ${name}a`);

  expect(problems).toMatchObject([{ message: expect.stringContaining('at most 8 others') }]);
});

test('maps that hold themselves do not merge for ever', () => {
  const endless = 'signalling: &s { again: *s }';

  expect(read(`extends: a\n${endless}`, { a: `${DAY}${endless}` }).ok).toBe(false);
});

test('a key named __proto__ gives a scenario nothing to inherit', () => {
  const { scenario } = read('{ "extends": "day", "__proto__": { "seed": 7 } }');

  expect([scenario?.seed, scenario?.document.seed, {}.seed]).not.toContain(7);
});

test.each([
  ['trains: [{ id: 48, depart: "07:00" }]', 'trains[0].id', '84', /a new one would need `consist`, `from`, `to`/],
  ['lines: [{ id: main, places: [{ id: Mid, removed: true }] }]', 'lines[0].places[0].id', 'mid', /to be removed/],
  ['consists: { caol: { weight: 2000 } }', 'consists.caol', 'coal', /The base has no "caol"/],
  ['trains: [{ id: 84, deprat: "07:00" }]', 'trains[0].deprat', 'depart', /no key/],
])('the slip in %s is one problem', (changes, path, suggestion, message) => {
  expect(read(`extends: day\n${changes}`).problems).toMatchObject([
    { path, suggestion, line: 2, message: expect.stringMatching(message) },
  ]);
});

test('a whole new train is doubted only if its id is all but that of another', () => {
  const adding = (id) =>
    read(`extends: day\ntrains: [{ id: ${id}, consist: coal, from: west, to: east, depart: 0700 }]`);

  expect(adding('084').warnings).toMatchObject([{ code: 'new-id', path: 'trains[0].id', suggestion: '84' }]);
  expect(adding('86').warnings).toEqual([]);
});

test('a problem in merging is listed with the others', () => {
  const { problems } = read('extends: day\nhours: 0\ntrains: [{ id: 9, removed: true }]');

  expect(problems.map(({ path }) => path)).toEqual(['hours', 'trains[0].id']);
});
