import { readScenario } from '@highball/scenario';
import { imported, problemsOf, VALLEY } from '../testing/valley.js';

const FILE = 'train,consist,from,to,depart\n1,coal,west,east,6:05';
const LINE = '- { id: "1", consist: coal, from: west, to: east, depart: "06:05" }\n';
const TRAINS = `
trains:
# The night mail.
- { id: 9, consist: coaches, from: east, to: west, depart: "01:00" }

# Bad luck.
disruptions:
  - { kind: late, train: 9, minutes: 5 }
  - { kind: snow }
`;

test.each(['', 'trains:\n', 'trains: []\n'])('a scenario that ends with %j keeps its text, and gains trains', (end) => {
  expect(imported(FILE, { into: `${VALLEY}\n${end}` }).text).toBe(`${VALLEY}\ntrains:\n  ${LINE}`);
});

test("the timetable replaces the scenario's trains, and their disruptions go with them", () => {
  const { text, notes } = imported(FILE, { into: VALLEY + TRAINS });

  expect(text).toBe(`${VALLEY}\ntrains:\n  ${LINE}\n# Bad luck.\ndisruptions:\n  - { kind: snow }\n`);
  expect(notes).toEqual([expect.stringContaining('takes the place of 1'), expect.stringContaining('those of "9"')]);
});

test('with `add` it joins them, and replaces only a train of the same id', () => {
  const options = { into: VALLEY + TRAINS, add: true };

  expect(imported(FILE, options).text).toBe(VALLEY + TRAINS.replace('\n# Bad', `${LINE}\n# Bad`));
  expect(imported(FILE.replace('\n1', '\n9'), options).trains).toMatchObject([{ id: '9', consist: 'coal' }]);
});

test('a train with no consist gets the one asked for, the one that it had, or the only one', () => {
  const file = 'train,from,to,depart\n9,west,east,6:05';
  const only = imported(file, { into: VALLEY.replace(/ {2}coaches.*/, '') });

  expect(imported(file, { consist: 'coaches' }).trains[0].consist).toBe('coaches');
  expect(imported(file, { into: VALLEY + TRAINS }).trains[0].consist).toBe('coaches');
  expect(only.document).toMatchObject({ trains: [{ consist: 'coal' }], sources: { estimated: only.notes } });
  expect(problemsOf(file)).toEqual([expect.stringMatching(/^2: Train "9" has no consist. Give one of coal, coaches/)]);
});

test.each([
  ['extends a file', 'extends: valley.yaml # beside it\nname: Monday\n'],
  ['uses an anchor of its old trains', `${VALLEY}trains: [{ name: &mail Mail }]\ndescription: *mail\n`],
])('a scenario that %s is printed whole', (_, into) => {
  const { text, notes } = imported(FILE, { into, bases: () => VALLEY + TRAINS });

  expect(readScenario(text)).toMatchObject({ ok: true, scenario: { trains: [{ id: '1' }] } });
  expect(notes).toContainEqual(expect.stringContaining('without its comments'));
});

test("the scenario's own problems are at its own lines", () => {
  expect(problemsOf(FILE, { into: VALLEY.replace('speed: 45', 'speed: fast') })).toEqual([
    expect.stringMatching(/^9: lines\[0\]\.speed: /),
  ]);
  expect(problemsOf(FILE, { into: VALLEY.replace('1960-02-01', 'Monday') })).toEqual([
    expect.stringMatching(/^4: start/),
  ]);
});
