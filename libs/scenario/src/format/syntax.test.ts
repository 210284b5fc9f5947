import { railroad } from '../../../game/src/testing/layouts.js';
import { seeds } from '../../../game/src/testing/monitored.js';
import { dice } from '../../../game/src/testing/random.js';
import { readScenario } from '../read.js';

const TEXT = `format: 1
name: One meet
start: 1960-02-01 06:00
hours: 4
lines:
  - id: main
    speed: 45
    block: 2
    places:
      - { id: west, at: 0, kind: terminal }
      - { id: mid, at: 15, kind: siding, length: 6000 }
      - { id: east, at: 30, kind: terminal }
consists:
  coal: { class: freight, length: 4000, weight: 3000, maxSpeed: 45, power: 4400, effort: 126838 }
trains:
  - { id: "84", consist: coal, from: west, to: east, depart: "06:05", stops: [{ at: mid }] }
  - { id: "85", consist: coal, from: east, to: west, depart: "06:10" }
`;

const listed = (text) => readScenario(text).problems.map(({ line, column, message }) => `${line}:${column} ${message}`);

test.each([
  ['One meet', 'One meet: a lesson', /^2:7 .*needs quotes/],
  ['One meet', '"One meet', /^2:7 .*quote " is never closed/],
  ['hours: 4', 'hours 4', /^4:6 .*colon must follow/],
  ['hours: 4', 'hours:4', /^4:6 .*space must follow the colon/],
  ['hours: 4', 'hours:\u00a04', /^4:7 .*no-break space/],
  ['    block: 2', '    // no block', /^8:5 .*comment begins with #/],
  ['    block', '\tblock', /^8:1 .*indented with a tab/],
  ['    block', '     block', /^8:6 .*indentation/],
  ['  - { id: west', '   - { id: west', /^10:8 .*indentation/],
  ['6000 }', '6000', /^11:9 .*`{` is never closed/],
  ['15, kind', '15 kind', /^11:27 .*comma is missing/],
  ['mid }]', 'mid ]', /^16:79 .*`{` is never closed/],
  ['"06:05"', '"06:05', /^16:62 .*never closed/],
  ['block: 2', 'speed: 50', /^8:5 Duplicate key: "speed"/],
])('%s as %s is named where it is, and the rest is still checked', (right, wrong, slip) => {
  const text = TEXT.replace(right, wrong).replace('to: west', 'to: oak');

  expect(listed(text)).toEqual([expect.stringMatching(slip), expect.stringMatching(/^17:44 There is no place/)]);
});

test('several slips are listed at once', () => {
  const text = TEXT.replace('hours: 4', 'hours: 4\nhours: 5')
    .replace('    block', '\tblock')
    .replace('6000 }', '6000')
    .replace('"06:10"', '"06:10')
    .replace('weight', 'wieght');

  expect(readScenario(text).problems.map(({ line }) => line)).toEqual([5, 9, 12, 15, 18]);
});

test('lines that are indented with tabs are listed by the run, and keep their own columns', () => {
  const text = TEXT.replace(/^ +/gm, (spaces) => '\t'.repeat(spaces.length / 2)).replace('at: 15', 'at: far');

  expect(listed(text)).toEqual(
    [/^6:1 .*lines 6 to 12 are/, /^11:17 Expected a number/, /^14:1 .*this line is/, /^16:1 .*lines 16 to 17/].map(
      expect.stringMatching,
    ),
  );
});

test('each comma that JSON lacks is found', () => {
  const json = JSON.stringify(railroad(), null, 2).replace('"Test",', '"Test"').replace('"siding",', '"siding"');

  expect(listed(json)).toEqual([/^3:17 .*comma is missing/, /^19:27 .*comma is missing/].map(expect.stringMatching));
});

test('past a line that cannot be made out, only slips of syntax are listed', () => {
  const text = TEXT.replace('{ id: west, at: 0, kind: terminal }', '}{ "west ]').replace('"06:10" }', '"06:10"');

  expect(listed(text)).toEqual([/^10:\d+ Not valid/, /^17:5 Not valid/].map(expect.stringMatching));
});

test('whatever is typed into a file, each of its problems has a place in it', () => {
  const typed = [
    '',
    '',
    '\t',
    '\n',
    '\n  ',
    ' ',
    '"',
    "'",
    ':',
    ',',
    '- ',
    '#',
    '[',
    ']',
    '{',
    '}',
    '*a',
    '&a ',
    '!',
    '|',
    '<<: ',
    '? ',
    '---\n',
  ];

  for (const seed of seeds(150)) {
    const roll = dice(seed);
    const slip = (text) => {
      const at = roll.between(0, text.length);
      return text.slice(0, at) + roll.pick(typed) + text.slice(at + roll.between(0, 2));
    };
    const text = slip(slip(slip(TEXT)));
    const { ok, problems = [] } = readScenario(text);
    const astray = problems.filter(
      ({ line, column }) => !(column >= 1 && column <= text.split('\n')[line - 1]?.length + 1),
    );

    expect([seed, ok || problems.length > 0, astray]).toEqual([seed, true, []]);
  }
});
