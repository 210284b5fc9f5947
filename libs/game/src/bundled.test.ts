import { layoutSchema } from '@highball/protocol';
import { checkScenario, MILE } from '@highball/scenario';
import { expectExactAccounts } from './testing/accounts.js';
import { bundled, bundledIds } from './testing/bundled.js';
import { playMonitored } from './testing/monitored.js';
import { randomTransfer } from './testing/random-plant.js';
import { dice } from './testing/random.js';
import { usualLength } from './usual-length.js';
import { describeLayout } from './view/layout.js';

/** With field automation wherever a line has nothing else, and up to three more breaks in its code line. */
function withLineBreaks(scenario, roll) {
  let troubled = scenario;
  const tryOut = (change) => {
    const document = structuredClone(troubled.document);
    change(document);
    troubled = checkScenario(document).scenario ?? troubled;
  };
  tryOut(({ lines }) => (lines[0].automation ??= 'field'));
  for (let count = 0; count < 3; count++) {
    const { line, at } = roll.pick(scenario.graph.points).place;
    const minutes = Math.floor((scenario.start.timeOfDay + roll.between(0, usualLength(scenario))) / 60);
    const time = `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
    const fault = { kind: 'line-break', line, at: at / scenario.units.distance, fault: roll.pick(['open', 'short']) };
    tryOut((document) => (document.disruptions ??= []).push({ ...fault, time, minutes: roll.between(5, 40) }));
  }
  return troubled;
}

describe.each(bundledIds)('%s', (id) => {
  test('is played to the last arrival, safely, with transfers and line breaks at random moments', () => {
    const roll = dice(id.length + Number(process.env.HIGHBALL_CASES ?? 0));
    const scenario = withLineBreaks(bundled(id), roll);

    const { game } = playMonitored(scenario, 'office', (running) =>
      roll.chance(0.002) ? randomTransfer(roll, running) : undefined,
    );

    const isBroken = scenario.disruptions.length > bundled(id).disruptions.length;
    expect(isBroken || scenario.codeLine.sections.every(({ stations }) => stations[0].worked === 'tower')).toBe(true);
    expect(expectExactAccounts(game).outcome).toBe('finished');
  });

  test('has a briefing and a layout, and says which of its figures are estimates', () => {
    const scenario = bundled(id);
    const layout = describeLayout(scenario);

    expect(scenario.description.length).toBeGreaterThan(100);
    expect(scenario.document.sources.estimated.length).toBeGreaterThan(0);
    expect(layoutSchema.parse(layout)).toEqual(layout);
  });
});

test.each([
  'automatic-500-night',
  'buchanan-tunnel',
  'lake-shore-snow',
  'paulista-line-break',
  'seaboard-storm',
  'shenandoah-lofton',
])('the short shift %s takes 15 to 25 minutes to play', (id) => {
  const minutes = usualLength(bundled(id)) / bundled(id).suggestedSpeed / 60;

  expect(minutes).toBeGreaterThanOrEqual(15);
  expect(minutes).toBeLessThanOrEqual(25);
});

const miles = ({ document }) => document.lines[0].places.at(-1).at - document.lines[0].places[0].at;
const count = (things, isCounted) => things.filter(isCounted).length;
const sidings = ({ graph }, from, to) =>
  count(graph.places, ({ kind, at }) => kind === 'siding' && from * MILE <= at && at <= to * MILE);

test('the Paulista has 100 miles, the Seaboard 248, and the line of office meets over 500', () => {
  const length = (id) => (miles(bundled(id)) * bundled(id).units.distance) / MILE;

  expect(['paulista', 'seaboard'].map((id) => Math.round(length(id)))).toEqual([100, 248]);
  expect(length('automatic-500')).toBeGreaterThan(500);
});

test('the Cincinnati line has 96 miles, 11 sidings and 13 scheduled trains, eight of them after the first trick', () => {
  const { document, trains, graph } = bundled('scioto');
  const { places } = document.lines.find(({ id }) => id === 'cincinnati');
  const scheduled = trains.filter(
    ({ from, to, consist }) => [from.id, to.id].includes('clare') && consist.class !== 'local',
  );

  expect(places.at(-1).at - places[0].at).toBe(96);
  expect(graph.places.filter(({ line, kind }) => line === 'cincinnati' && kind === 'siding')).toHaveLength(11);
  expect([scheduled.length, scheduled.filter(({ depart }) => depart >= 8 * 3600).length]).toEqual([13, 8]);
});

test('the Shenandoah Valley has 238 miles, with 14 sidings and two crossovers on one machine, and six sidings on the other', () => {
  const scenario = bundled('shenandoah');
  const { graph, codeLine, positions } = scenario;

  expect([miles(scenario), sidings(scenario, 152, 238), sidings(scenario, 71, 106)]).toEqual([238, 14, 6]);
  expect(count(graph.places, ({ kind }) => kind === 'crossover')).toBe(2);
  expect(codeLine.sections.map(({ carrier }) => carrier)).toEqual([false, true, true]);
  expect([positions.length, graph.orderSections.length]).toEqual([2, 2]);
});

test.each([
  ['shenandoah', 'shenandoah-1943'],
  ['lake-shore', 'lake-shore-1955'],
])('%s and %s have the same trains', (...ids) => {
  const [one, other] = ids.map((id) => bundled(id).document);

  expect(other.consists).toEqual(one.consists);
  expect(other.trains.map(({ id, consist, depart }) => [id, consist, depart])).toEqual(
    one.trains.map(({ id, consist, depart }) => [id, consist, depart]),
  );
});

test('the Lake Shore has 163 miles, 42 crossovers, 22 work sidings and 95 trains, 38 of them passenger', () => {
  const scenario = bundled('lake-shore');
  const { graph, trains } = scenario;
  const crossovers = count(graph.switches, ({ point }) => point.place.kind === 'crossover');

  expect([miles(scenario), crossovers, sidings(scenario, 0, 163)]).toEqual([163, 42, 22]);
  expect([trains.length, count(trains, ({ consist }) => consist.class === 'passenger')]).toEqual([95, 38]);
});

test("the Buchanan Branch's machine has 12 switch levers and one lock lever", () => {
  const { graph } = bundled('buchanan');

  expect(count(graph.switches, ({ worked, point }) => worked === 'power' && point.worked === 'machine')).toBe(12);
  expect(count(graph.spurs, ({ lock }) => lock === 'lever')).toBe(1);
});
