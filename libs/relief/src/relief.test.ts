import { makeRecord, playOffline, replay } from '@highball/game';
import { RELIEF } from '@highball/protocol';
import { bundled } from '../../game/src/testing/bundled.js';
import { compiled, crossover, eastward, railroad, siding, westward } from '../../game/src/testing/layouts.js';
import { playPar, playRelieved } from './play.js';
import { Relief } from './relief.js';
import { delayUnder, RELIEVED, relieved, withRelief } from './testing/relieved.js';

//  west ====+===+======+===+======+===+==== east
//            \_/        \_/        \_/
//            ash        elm        oak
const threeSidings = (trains, more = {}) =>
  railroad({ miles: 40, places: [siding('ash', 10), siding('elm', 20), siding('oak', 30)], trains, ...more });

describe('the relief dispatcher', () => {
  test('runs a train that is alone on nothing but green', () => {
    const { result } = relieved(threeSidings([eastward('84', '06:05')]));

    expect(result).toMatchObject({ outcome: 'finished', delayMinutes: 0 });
  });

  test.each([
    ['84', '85'],
    ['85', '84'],
  ])('keeps %s moving at a meet, when it counts for more than %s', (first, second) => {
    const priority = (id) => ({ priority: id === first ? 10 : 1 });
    const game = relieved(
      threeSidings([eastward('84', '06:05', priority('84')), westward('85', '06:14', priority('85'))]),
    );

    expect(game.delayOf(first)).toBeLessThan(0.5);
    expect(game.delayOf(second)).toBeGreaterThan(2);
  });

  test('puts a slow train in a siding for a fast one to pass', () => {
    const trains = [eastward('84', '06:05'), eastward('2', '06:35', { consist: 'coaches', priority: 5 })];
    const document = threeSidings(trains, { line: { speed: { passenger: 65, freight: 30 } } });

    const { result } = relieved(document);

    expect(result.meets).toMatchObject([{ kind: 'pass' }]);
    expect(result.delayMinutes).toBeLessThan(delayUnder('office', compiled(document)) / 2);
  });

  test('crosses a fast train over to run round a slow one on double track', () => {
    const { result, commands } = relieved(
      railroad({
        miles: 40,
        places: [crossover('a', 8), crossover('b', 30)],
        line: { tracks: 2, speed: { passenger: 65, freight: 30 } },
        trains: [eastward('84', '06:05'), eastward('2', '06:15', { consist: 'coaches', priority: 3 })],
      }),
    );

    const [slow, fast] = result.trains;
    expect(fast.arrived).toBeLessThan(slow.arrived);
    expect(commands('route').some(({ to }) => to === '1')).toBe(true);
  });

  test('meets two trains that are too long for the other sidings at the one that will hold them', () => {
    const places = [siding('ash', 10), siding('elm', 20), siding('oak', 30, 9500)];
    const trains = [eastward('84', '06:05', { consist: 'long' }), westward('85', '06:25', { consist: 'long' })];

    const { result } = relieved(railroad({ miles: 40, places, trains }));

    expect(result.outcome).toBe('finished');
    expect(result.meets).toMatchObject([{ at: 'oak' }]);
  });

  test('gives track forces their time behind a train that is near, and not ahead of it', () => {
    const work = { kind: 'track-time', id: 'ties', at: 15, time: '06:08', minutes: 60, window: 45 };

    const { result, delayOf } = relieved(
      threeSidings([eastward('84', '06:05'), eastward('86', '09:00')], { disruptions: [work] }),
    );

    expect(delayOf('84')).toBe(0);
    expect(result.requests).toMatchObject([{ id: 'ties', granted: expect.any(Number), delayMinutes: 0 }]);
  });

  test('talks a train past a signal that has failed', () => {
    const failure = { kind: 'signal-failure', point: 'elm.L', direction: 'right', time: '06:00', minutes: 300 };

    const game = relieved(threeSidings([eastward('84', '06:05')], { disruptions: [failure] }));

    expect(game.commands('authorize')).toContainEqual(expect.objectContaining({ train: '84' }));
    expect(game.delayOf('84')).toBeLessThan(12);
  });

  test('does not dither: on a busy line it never takes a signal away, nor sends a route twice', () => {
    const trains = ['06:05', '06:25', '06:45'].flatMap((t, n) => [eastward(`E${n}`, t), westward(`W${n}`, t)]);

    const game = relieved(threeSidings(trains));

    expect(game.commands('cancel')).toEqual([]);
    expect(game.commands('route')).toHaveLength(trains.length * 8);
  });
});

describe('the relief is a player', () => {
  const scenario = bundled('seaboard-storm');

  test('its game replays from its record, with no planner', () => {
    const record = playPar(bundled('first-meet'), 1);

    expect(record.commands.length).toBeGreaterThan(0);
    expect(replay(bundled('first-meet'), record).verdict).toBe('matches');
    expect(playPar(bundled('first-meet'), 1)).toEqual(record);
  });

  test('it plays the same with a copy of the view, and a scenario that does not say what will go wrong', () => {
    const unspoilt = { ...scenario, disruptions: undefined, document: undefined, seed: undefined };
    const copy = (data) => JSON.parse(JSON.stringify(data));
    let relief;
    const outsider = (game, t) => {
      const changes = game.takeChanges();
      if (relief) return relief.turn(t, copy(changes ? [changes] : []));
      return (relief = new Relief(unspoilt, copy(game.view()), null)).turn(t, []);
    };

    const { entries } = playOffline(scenario, RELIEVED, [], {}, outsider);

    expect(entries).toEqual(playRelieved(scenario, RELIEVED).entries);
  });

  test('a game that it cannot finish ends as its replay does', () => {
    const failure = { kind: 'line-break', at: 25, fault: 'open', time: '06:00' };
    const cutOff = compiled(threeSidings([eastward('84', '06:05')], { disruptions: [failure] }));

    const { result, entries } = playRelieved(cutOff, RELIEVED);

    expect(result.outcome).toBe('deadlock');
    expect(replay(cutOff, makeRecord(cutOff, RELIEVED, entries, result)).verdict).toBe('matches');
  });
});

describe('taking over from a person', () => {
  test('it takes away a route that is for no train, and keeps those that are', () => {
    const table = withRelief(threeSidings([eastward('84', '06:05')]));
    table.route('west', 'right');
    table.route('ash.L', 'right', { to: 'siding' });
    table.route('oak.R', 'left');
    table.untilPast('84', 2);

    expect(table.relieve().outcome).toBe('finished');
    expect(table.given.filter(({ type }) => type === 'cancel')).toMatchObject([{ point: 'oak.R' }]);
    expect(table.tracksAt('ash')).toEqual({ 84: 'siding' });
  });

  test('it backs a train out of a deadlock, to the nearest siding that will hold it', () => {
    const places = [siding('ash', 10, 9500), siding('elm', 14), siding('oak', 30)];
    const trains = [eastward('84', '06:05', { consist: 'long' }), westward('85', '06:05', { consist: 'long' })];
    const table = withRelief(railroad({ miles: 40, places, trains, hours: 10 }));
    for (const point of ['west', 'ash.L', 'ash.R']) table.route(point, 'right');
    for (const point of ['east', 'oak.R', 'oak.L']) table.route(point, 'left');
    table.untilStanding('85');

    const result = table.relieve();

    expect(result.outcome).toBe('finished');
    expect(table.given.filter(({ type }) => type === 'backUp')).toMatchObject([{ train: '84' }]);
  });
});

describe('beside a person', () => {
  const shared = threeSidings([eastward('84', '06:05'), westward('85', '06:05')], {
    territories: [
      { id: 'west-end', places: ['west', 'ash', 'elm'] },
      { id: 'east-end', places: ['oak', 'east'] },
    ],
    positions: [
      { id: 'west', territories: ['west-end'] },
      { id: 'east', territories: ['east-end'] },
    ],
  });
  const seated = () => {
    const table = withRelief(shared);
    table.staff({ west: RELIEF, east: 'ann' });
    return table;
  };

  test('it offers its train, and holds it until it is accepted', () => {
    const table = seated();

    table.relieve({ by: RELIEF, until: () => table.game.t > 3600 });
    expect(table.view().territories['east-end'].offered).toEqual(['84']);
    expect(table.train('84').at).toBeLessThan(21);

    table.give({ type: 'accept', train: '84' }, 'ann');
    table.relieve({ by: RELIEF, until: () => table.game.t > 4200 });
    expect(table.train('84').at).toBeGreaterThan(22);
  });

  test('it accepts a train that is offered, and keeps the shared track for it however long it takes to come', () => {
    const table = seated();
    for (const point of ['east', 'oak.R']) table.give({ type: 'route', point, direction: 'left' }, 'ann');
    table.give({ type: 'offer', train: '85' }, 'ann');
    table.give({ type: 'acceptAll', on: true }, 'ann');

    table.relieve({ by: RELIEF, until: () => table.game.t > 7200 });
    expect(table.view().territories['west-end'].accepted).toEqual(['85']);
    table.give({ type: 'route', point: 'oak.L', direction: 'left' }, 'ann');
    table.relieve({ by: RELIEF, until: () => table.view().trains[85].status === 'arrived' });

    expect(table.view().trains[85].status).toBe('arrived');
    expect(table.train('84').at).toBeGreaterThan(22);
  });
});
