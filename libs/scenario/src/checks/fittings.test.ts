import { crossover, junction, railroad, siding, station, terminal } from '../../../game/src/testing/layouts.js';
import { checkScenario } from '../read.js';

const spur = (id, at, more) => ({ id, at, kind: 'spur', ...more });
const endOfDouble = (id, at, more) => ({ id, at, kind: 'end-of-double', ...more });
const mid = (more) => ({ ...siding('mid', 15), ...more });
const orders = (from, to, id = 'orders') => ({ id, from, to });
const bore = (from, to, id = 'bore') => ({ id, from, to });
const allOrders = { trainOrders: [orders('west', 'east')] };
const climb = (from, to, percent) => ({ grades: [{ from, to, percent, gradeSignals: true }] });

function expectProblem(document, path, words) {
  expect(checkScenario(document).problems).toEqual([{ path, message: expect.stringContaining(words) }]);
}

// Each row is the place at index 1, the line's keys, the key at fault and some words of the message.
test.each([
  ['a spring switch on two-way track', endOfDouble('e', 9, { spring: true }), {}, 'spring', 'oneWay: true'],
  ['a spring switch at a siding', mid({ spring: true }), { tracks: 2, oneWay: true }, 'spring', 'Only an end'],
  ['an operator with no train orders', mid({ operator: true }), {}, 'operator', 'no line has'],
  ['an operator at a station', { ...station('s', 9), operator: true }, allOrders, 'operator', 'held for orders'],
  ['a tower inside an order section', mid({ tower: true }), allOrders, 'tower', 'crews work it'],
  ['a tower at a spur', spur('s', 9, { tower: true }), {}, 'tower', 'needs a control point'],
  ['derails with no siding', endOfDouble('e', 9, { derails: true }), {}, 'derails', 'Only a siding'],
  ['a lock with no spur', mid({ lock: 'lever' }), {}, 'lock', 'Only a spur'],
  ['a single siding', mid({ only: '1-2' }), {}, 'only', 'Only a crossover'],
  ['a single crossover on four tracks', { ...crossover('x', 9), only: '1-2' }, { tracks: 4 }, 'only', 'in pairs'],
  ['a siding on four tracks', mid(), { tracks: 4 }, 'kind', 'Four tracks have only'],
  ['an end of double on four tracks', endOfDouble('e', 9), { tracks: 4 }, 'kind', 'Four tracks have only'],
  ['a siding off a track that is not there', mid({ track: 3 }), { tracks: 2 }, 'track', 'one of the mains: 1, 2'],
  ['a spur off a track that is not there', spur('s', 9, { track: 4 }), { tracks: 2 }, 'track', 'no track 4'],
  ['a spur off a numbered single track', spur('s', 9, { track: 2 }), {}, 'track', 'leave `track` out'],
  ['a spur off a siding that is not there', spur('s', 9, { track: 'siding' }), {}, 'track', 'no siding here'],
  ['a spur within a control point', spur('s', 0.01), {}, 'at', 'plain track'],
  ['a spur with a turnout speed', spur('s', 9, { speed: 10 }), {}, 'speed', 'no turnout'],
  ['an unlocked spur on two-way track', spur('s', 9, { lock: 'none' }), { tracks: 2 }, 'lock', 'one-way track'],
  ['a lock lever under train orders', spur('s', 9, { lock: 'lever' }), allOrders, 'lock', 'does not work'],
  ['an approach lock under train orders', spur('s', 9, { lock: 'approach' }), allOrders, 'lock', 'does not work'],
])('%s is a problem', (_, place, line, key, words) => {
  expectProblem(railroad({ places: [place], line }), `lines[0].places[1].${key}`, words);
});

// Each row is the keys of a line with the siding `mid` at milepost 15.
test.each([
  ['one-way single track', { oneWay: true }, 'oneWay', 'Only double track'],
  ['an outer speed on two tracks', { tracks: 2, outerSpeed: 30 }, 'outerSpeed', 'tracks: 4'],
  ['train orders over double track', { tracks: 2, ...allOrders }, 'trainOrders[0]', 'single track only'],
  ['an order section that runs backward', { trainOrders: [orders('mid', 'west')] }, 'trainOrders[0].to', 'right of'],
  ['an order section to nowhere', { trainOrders: [orders('mid', 'oz')] }, 'trainOrders[0].to', 'no place'],
  [
    'an order section over another',
    { trainOrders: [orders('west', 'east'), orders('mid', 'east', 'more')] },
    'trainOrders[1]',
    'overlaps "orders"',
  ],
  [
    'a second order section with the same id',
    { trainOrders: [orders('west', 'mid'), orders('mid', 'east')] },
    'trainOrders[1].id',
    'already has the id',
  ],
  ['automation with no station on the machine', { automation: 'field', ...allOrders }, 'automation', 'has none'],
  ['fleeting with no station on the machine', { fleeting: true, ...allOrders }, 'fleeting', 'has none'],
  ['call-on with no station on the machine', { callOn: true, ...allOrders }, 'callOn', 'has none'],
  ['air for hand-thrown switches', { air: true, ...allOrders }, 'air', 'power switch'],
  ['melters for hand-thrown switches', { snowMelters: true, ...allOrders }, 'snowMelters', 'power switch'],
  ['a grade with grade signals but no signal', climb(0.2, 0.8, 1), 'grades[0].gradeSignals', 'faces uphill'],
  ['level track with grade signals', climb(1, 12, 0), 'grades[0].gradeSignals', 'faces uphill'],
  ['a tunnel through a control point', { tunnels: [bore(14, 15)] }, 'tunnels[0].from', 'single track between'],
  ['a tunnel beside a siding', { tunnels: [bore(15, 15.2)] }, 'tunnels[0].from', 'single track between'],
  ['a tunnel on double track', { tracks: 2, tunnels: [bore(5, 6)] }, 'tunnels[0].from', 'single track between'],
  ['a tunnel under train orders', { tunnels: [bore(5, 6)], ...allOrders }, 'tunnels[0].from', 'does not work'],
  ['a tunnel within another', { tunnels: [bore(5, 8), bore(6, 7, 'inner')] }, 'tunnels[1].from', 'overlaps'],
  ['a slide fence off the line', { slideFences: [bore(40, 41)] }, 'slideFences[0].from', 'not on the line'],
  ['a slide fence of no length', { slideFences: [bore(0, 1e-12)] }, 'slideFences[0].from', 'too short'],
  ['a range of blocks that runs backward', { blocks: [{ from: 5, to: 4, block: 1 }] }, 'blocks[0].to', 'greater'],
  ['a maintainer from nowhere', { maintainers: ['oz'] }, 'maintainers[0]', 'no place'],
  ['a second maintainer at one place', { maintainers: ['mid', 'mid'] }, 'maintainers[1]', 'already has'],
])('%s is a problem', (_, line, path, words) => {
  expectProblem(railroad({ line }), `lines[0].${path}`, words);
});

test('four tracks cannot be signalled both ways', () => {
  expectProblem(railroad({ places: [], line: { tracks: 4, oneWay: false } }), 'lines[0].oneWay', 'always one-way');
});

test('a crossover beyond the end of double track is a problem', () => {
  const places = [endOfDouble('e', 9), crossover('x', 15)];

  expectProblem(railroad({ places, line: { tracks: 2 } }), 'lines[0].places[2].kind', 'needs double track');
});

test('a spur may share a milepost with a siding, but not with a station there', () => {
  const places = [station('depot', 15), mid(), spur('mill', 15)];

  expect(checkScenario(railroad({ places: places.slice(1) })).ok).toBe(true);
  expectProblem(railroad({ places }), 'lines[0].places[3].at', 'a milepost of its own');
});

test('a station can neither house a maintainer nor end an order section', () => {
  const withStation = (line) => railroad({ places: [station('elm', 9)], line });

  expectProblem(withStation({ maintainers: ['elm'] }), 'lines[0].maintainers[0]', 'needs a control point');
  expectProblem(withStation({ trainOrders: [orders('elm', 'east')] }), 'lines[0].trainOrders[0].from', 'has none');
});

test('an order section cannot be shared between territories', () => {
  const territories = [
    { id: 'one', places: ['west', 'mid'] },
    { id: 'two', places: ['east'] },
  ];

  expectProblem(railroad({ line: allOrders, territories }), 'lines[0].trainOrders[0]', 'another territory');
});

test("a junction's tower belongs on the line that runs through", () => {
  const document = railroad({ places: [junction('fork', 15)] });
  document.lines.push({
    id: 'branch',
    speed: 30,
    places: [{ ...junction('fork', 0), tower: true }, terminal('port', 9)],
  });

  expectProblem(document, 'lines[1].places[0].tower', 'runs through it');
});

test('a branch between two junctions under train orders must be under them too', () => {
  const document = railroad({ places: [junction('out', 10), junction('back', 20)], line: allOrders });
  document.lines.push({ id: 'loop', speed: 30, places: [junction('out', 0), junction('back', 12)] });

  expectProblem(document, 'lines[1].trainOrders', 'Crews work both ends');
});

test('a place of an unknown kind brings no other problems with it', () => {
  const places = [{ id: 'e', at: 9, kind: 'turnout' }, crossover('x', 15), spur('s', 20, { track: 1 })];

  expectProblem(railroad({ places, line: { oneWay: true } }), 'lines[0].places[1].kind', 'Expected one of');
});
