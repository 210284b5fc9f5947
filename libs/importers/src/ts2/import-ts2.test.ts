import { readFileSync } from 'node:fs';
import { describeLayout, Game } from '@highball/game';
import { playRelieved } from '@highball/relief';
import { readScenario } from '@highball/scenario';
import { playMonitored, seeds } from '../../../game/src/testing/monitored.js';
import { anyCommand } from '../../../game/src/testing/random-plant.js';
import { dice } from '../../../game/src/testing/random.js';
import { RELIEVED } from '../../../relief/src/testing/relieved.js';
import { importTs2 } from './import-ts2.js';
import { randomSimulation } from './testing/random-simulation.js';
import { terminus } from './testing/sketch.js';

function imported(file) {
  const result = importTs2(file);
  if (!result.ok) throw new Error(JSON.stringify(result.problems));
  return { ...result, scenario: readScenario(result.text).scenario, said: result.notes.join('\n') };
}

const relieved = ({ scenario }) => playRelieved(scenario, RELIEVED).result;

//  ]-- END/1 --!--+-------+--!-- MID/1 --!-- OUT/1 --
//                   scissors
//  ]-- END/2 --!--+-------+--!-- MID/2 --!-- OUT/2 --
function shuttle(options) {
  const plan = terminus(options);
  plan.service('in', ['OUT/2', 'MID/2 06:12 06:13', 'END/1 06:16 06:16'], 'out', 'REVERSE');
  plan.service('out', ['END/1 - 06:25', 'MID/1 06:28 06:29', 'OUT/1']);
  plan.train('in', plan.rows[1].out, 'left', '06:10', { initialSpeed: 20 });
  return plan;
}

test('each service is a train, formed of the one before', () => {
  const { document } = imported(shuttle().file());

  expect(document.trains).toEqual([
    {
      ...{ id: 'in', consist: 'unit', from: 'OUT', to: 'END', toTrack: '1', depart: '06:09:40', arrive: '06:16' },
      stops: [{ at: 'MID', arrive: '06:12', depart: '06:13', dwell: 30 }],
    },
    {
      ...{ id: 'out', consist: 'unit', from: 'END', fromTrack: '1', to: 'OUT', depart: '06:25' },
      stops: [{ at: 'MID', arrive: '06:28', depart: '06:29', dwell: 30 }],
      after: { train: 'in', minutes: 0.5 },
    },
  ]);
});

test('the relief dispatcher plays it with no delay, and the scenario says what was approximated', () => {
  const made = imported(shuttle().file());

  expect(relieved(made)).toMatchObject({ outcome: 'finished', delayMinutes: 0 });
  expect(made.document.sources.estimated).toEqual(made.notes);
  expect(made.said).toMatch(/those that enter at speed set off earlier/);
});

test('the drawing is kept', () => {
  const { drawing, graph } = imported(shuttle().file()).scenario;

  const shapes = drawing.shapes.map(String);
  expect(shapes).toEqual(expect.arrayContaining(['120,5,160,45', '120,45,160,5', '10,0,100,0']));
  expect(drawing.platforms.map(({ from, to, place }) => [from, to, place.id])).toEqual([
    [[10, 10], [100, 20], 'END'],
    [[10, 60], [100, 70], 'END'],
  ]);
  expect(drawing.labels.map(({ text }) => text)).toEqual(['Land’s End']);
  expect(graph.signals.filter(({ kind }) => kind === 'automatic')).toHaveLength(2);
});

test('routes over a crossing conflict, and those beside each other do not', () => {
  const { routes } = imported(shuttle().file()).scenario.graph.pointsById.get('END.R');
  const circuitsOf = (from, to) =>
    routes.find(({ signal, mirror }) => signal.id === `END.R:right:${from}` && mirror.signal.track === to).circuits;
  const conflict = (one, other) => one.some((circuit) => other.includes(circuit));

  expect(conflict(circuitsOf('1', '2'), circuitsOf('2', '1'))).toBe(true);
  expect(conflict(circuitsOf('1', '1'), circuitsOf('2', '2'))).toBe(false);
});

test('paired points share a lever, unless a route sets them differently', () => {
  const plan = shuttle();
  const [upper, lower] = plan.rows;
  plan.simulation.trackItems[upper.near].pairedTiId = lower.far;
  const levers = () => imported(plan.file()).scenario.graph.switches.length;
  expect(levers()).toBe(3);

  const directions = { [upper.near]: 0, [lower.far]: 1 };
  plan.simulation.routes[1] = { beginSignal: upper.starter, endSignal: upper.block, directions };
  expect(levers()).toBe(4);
});

test("a speed of 0 is the place's, or else the simulation's", () => {
  const plan = shuttle();
  plan.add('Place', [300, -30], { placeCode: 'MID', name: 'Middle', maxSpeed: 10 });
  plan.simulation.trackItems[plan.rows[0].end].maxSpeed = 5;

  const { graph, lines } = imported(plan.file()).document;

  const speedOf = (item) => graph.segments.find(({ id }) => id === item).speed ?? lines[0].speed;
  expect([plan.rows[0].end, plan.rows[0].mid, plan.rows[0].out].map(speedOf)).toEqual([18, 36, 72]);
});

test('track that the timetable uses one way has that current of traffic', () => {
  const { segments } = imported(shuttle().file()).document.graph;

  expect(segments.filter(({ stops }) => stops?.left.includes('MID')).map(({ current }) => current)).toEqual(
    expect.arrayContaining(['left', 'right']),
  );
});

test.each([
  [
    'numbers',
    [
      [-60, 0, 50],
      [0, 120, 50],
    ],
  ],
  ['text', '[(-60, 0, 50), (0, 120, 50)]'],
])('bands of delay, given as %s, keep their chance and their mean', (_, defaultDelayAtEntry) => {
  const { document } = imported(shuttle({ defaultDelayAtEntry }).file());

  expect(document.disruptions).toEqual([{ kind: 'late', train: 'in', minutes: [0, 2], chance: 0.5 }]);
});

test('a train stands on the layout from the start, or comes out of a spur if another needs its track first', () => {
  const plan = shuttle();
  plan.service('first', ['END/2 - 06:02', 'OUT/1']);
  plan.service('late', ['END/1 - 06:50', 'OUT/1']);
  plan.train('first', plan.rows[1].end, 'right', '05:00');
  plan.train('late', plan.rows[0].end, 'right', '06:45');

  const made = imported(plan.file());

  expect(made.document.trains.slice(2)).toMatchObject([{ from: 'END', fromTrack: '2' }, { from: 'END-spur' }]);
  expect(made.said).toMatch(/come out of a spur there: late/);
  expect(relieved(made).outcome).toBe('finished');
});

test('a timetable goes on past midnight', () => {
  const plan = terminus({ currentTime: '23:30:00' });
  plan.service('night', ['OUT/2', 'MID/2 23:58 00:01', 'END/2 00:05 00:05']);
  plan.train('night', plan.rows[1].out, 'left', '23:55');

  const { trains } = imported(plan.file()).document;

  expect(trains[0]).toMatchObject({ stops: [{ arrive: '23:58', depart: '24:01' }], arrive: '24:05' });
});

test('a train that is booked for the small hours runs at the end of the day', () => {
  const plan = terminus();
  plan.service('owl', ['OUT/2', 'END/2 00:15 00:15']);
  plan.train('owl', plan.rows[1].out, 'left', '00:10');

  expect(imported(plan.file()).document.trains[0]).toMatchObject({ depart: '24:10', arrive: '24:15' });
});

describe('nothing is dropped silently', () => {
  test.each([
    ['a service that no train runs', (plan) => plan.service('spare', ['OUT/1']), /no train runs were left out: spare/],
    [
      'a train with no service',
      (plan) => plan.train('', plan.rows[1].end, 'right', '06:00'),
      /no service left.*number 1/,
    ],
    [
      'a place that is not on the layout',
      ({ simulation }) => (simulation.services.out.lines[1].placeCode = 'FAR'),
      /cannot reach were left out: out at FAR/,
    ],
    [
      'a platform that is not there',
      ({ simulation }) => (simulation.services.in.lines[2].trackCode = '9'),
      /another is used: in at END/,
    ],
    [
      'a split',
      ({ simulation }) => simulation.services.in.postActions.push({ actionCode: 'SPLIT', actionParam: '1' }),
      /not split or joined.*SPLIT after in/,
    ],
    [
      'a forgotten reversal',
      ({ simulation }) => simulation.services.in.postActions.pop(),
      /change ends as their way needs.*: out/,
    ],
    [
      'services that follow one another for ever',
      ({ simulation }) => simulation.services.out.postActions.push({ actionCode: 'SET_SERVICE', actionParam: 'in' }),
      /one that it has run: in/,
    ],
    [
      'a platform that is too short',
      ({ simulation }) => (simulation.trainTypes.unit.length = 200),
      /lengthened.*item 2 by 51 m/,
    ],
    ['an item of a new kind', (plan) => plan.add('TurntableItem', [0, 0]), /not known were left out.*TurntableItem/],
  ])('%s', (_, change, note) => {
    const plan = shuttle();
    change(plan);

    const made = imported(plan.file());

    expect(made.said).toMatch(note);
    expect(relieved(made).outcome).toBe('finished');
  });

  test('a service that reverses on the way', () => {
    const plan = terminus();
    plan.service('both', ['OUT/2', 'END/1 06:16 06:20', 'MID/1 06:25 06:25', 'OUT/1']);
    plan.train('both', plan.rows[1].out, 'left', '06:10');

    const made = imported(plan.file());

    expect(made.document.trains).toMatchObject([
      { id: 'both', to: 'END' },
      { id: 'both-2', depart: '06:20' },
    ]);
    expect(made.said).toMatch(/reverse on the way run as several trains: both/);
  });
});

describe('a file is refused, with the cause', () => {
  const changed = (change) => () => {
    const plan = shuttle();
    change(plan.simulation);
    return plan.file();
  };

  test.each([
    [/not JSON/, () => Buffer.from('format: 1')],
    [/not a TS2 simulation/, () => Buffer.from('{"format": 1}')],
    [/format "0.5", and only 0.7/, changed(({ options }) => (options.version = 0.5))],
    [
      /trackItems\.2\.nextTiId: The item "999" is not in the file/,
      changed(({ trackItems }) => (trackItems[2].nextTiId = '999')),
    ],
    [/trackItems\.2\.realLength/, changed(({ trackItems }) => (trackItems[2].realLength = 'long'))],
    [/trains\.0\.appearTime: A time is written/, changed(({ trains }) => (trains[0].appearTime = 'noon'))],
    [/no train type "steam"/, changed(({ trains }) => (trains[0].trainTypeCode = 'steam'))],
    [/no train that can run/, changed(({ trains }) => trains.pop())],
  ])('%s', (message, file) => {
    expect(importTs2(file()).problems[0].message).toMatch(message);
  });
});

test('a byte-order mark and UTF-16 make no difference', () => {
  const file = shuttle().file();

  expect(imported(Buffer.from(`\uFEFF${file}`, 'utf16le')).text).toBe(imported(file).text);
});

describe.each(seeds(4))('random simulation %i', (seed) => {
  let made;
  beforeAll(() => {
    made = imported(randomSimulation(seed, { minutes: 20 }).file());
  });

  test('is played to the end by the relief dispatcher', () => {
    expect(relieved(made).outcome).toBe('finished');
  });

  test('is safe under any commands, and a snapshot restores it', () => {
    const roll = dice(seed);
    const scenario = { ...made.scenario, timeLimit: 2400 };
    const { game, setup, entries } = playMonitored(scenario, roll.pick(['office', 'field']), (running) =>
      roll.chance(0.05) ? anyCommand(roll, running) : undefined,
    );

    let again = Game.start(scenario, setup);
    for (const entry of entries) {
      again.advanceTo(entry.t);
      if (roll.chance(0.2)) again = Game.restore(scenario, again.snapshot());
      again.apply(entry);
    }
    again.advanceTo(scenario.timeLimit);
    expect(again.result()).toEqual(game.result());
  });
});

const data = process.env.HIGHBALL_DATA;

(data ? test : test.skip).each([
  ['drain', 16, 9],
  ['gretz-armainvilliers', 73, 50],
])('%s has its %i services and %i points, and is played to the end (needs HIGHBALL_DATA)', (name, services, points) => {
  const made = imported(readFileSync(`${data}/ts2/${name}.json`));

  const { outcome, trains, delayMinutes } = relieved(made);

  expect([outcome, trains.length]).toEqual(['finished', services]);
  expect(delayMinutes / services).toBeLessThan(1);
  expect(describeLayout(made.scenario).diagram.switches).toHaveLength(points);
  expect(made.said).not.toMatch(/^(Train|Service|Call|Track ).*left out/m);
});
