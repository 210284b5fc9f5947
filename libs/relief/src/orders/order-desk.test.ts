import { playOffline } from '@highball/game';
import { eastward, siding, westward } from '../../../game/src/testing/layouts.js';
import { play, trainOf } from '../../../game/src/testing/play.js';
import { dice, randomRailroad } from '../../../game/src/testing/random.js';
import {
  eastwardRegular,
  office,
  orderedLine,
  westwardRegular,
  withOrders,
} from '../../../game/src/testing/under-orders.js';
import { OrderDesk } from './order-desk.js';

//  west ======+======+======+======+======+======+====== east
//              \_ash_/       \_mid_/       \_oak_/           operators at west, mid and east
//    0           10            20            30           40
const ALL = new Set([0]);

/** Gives the desk a turn every half minute, until the game is over. Returns its orders; a refusal fails the test. */
function work(table, { forgets = false } = {}) {
  const orders = [];
  let desk;
  while (!table.game.over) {
    if (!desk || (forgets && table.game.t % 900 === 0)) desk = new OrderDesk(table.scenario);
    for (const command of desk.turn(table.view(), table.game.t, ALL)) {
      table.give(command);
      orders.push({ t: table.game.t, ...command });
    }
    table.wait(30);
  }
  return orders;
}

const delayOf = (table, train) => trainOf(table.game.result(), train).delayMinutes;
const underTheOffice = ({ scenario }) =>
  playOffline(scenario, { seed: 1, control: 'office', unattended: 'pause' }, []).result;

test('a lone extra gets each order in time, and no sooner than it must', () => {
  const table = withOrders(orderedLine([eastward('2120', '07:00')]));

  const orders = work(table);

  expect(orders).toMatchObject([{ type: 'runOrder', train: '2120', to: 'east', meets: [] }]);
  expect(orders[0].t).toBeGreaterThanOrEqual(3000);
  expect(delayOf(table, '2120')).toBe(0);
});

test('two extras meet where they come together, and the one of lower priority takes the siding', () => {
  const table = withOrders(orderedLine([eastward('2120', '06:20', { priority: 3 }), westward('2131', '06:15')]));

  work(table);

  expect([table.sidingsTakenBy('2120'), table.sidingsTakenBy('2131')]).toEqual([[], ['mid']]);
  expect(table.happenings('flagging')).toEqual([]);
});

test('a train that fits no siding holds the main', () => {
  const table = withOrders(
    orderedLine([eastward('2120', '06:10', { consist: 'long' }), westward('2131', '06:20', { priority: 3 })]),
  );

  work(table);

  expect(table.game.result().outcome).toBe('finished');
  expect(table.sidingsTakenBy('2120')).toEqual([]);
  expect(table.happenings('flagging')).toEqual([]);
});

test('an extra is given a meet with a late regular train, and does not wait on its timetable', () => {
  const late = { kind: 'late', train: '3', minutes: 90 };
  const table = withOrders(
    orderedLine([eastward('2120', '06:30'), westwardRegular('3', '06:20')], { disruptions: [late] }),
  );

  const meets = work(table).flatMap((order) => (order.type === 'meetOrder' ? order : (order.meets ?? [])));

  expect(meets).toMatchObject([{ at: 'east' }]);
  expect(table.game.result().delayMinutes).toBeLessThan(1);
});

test('a late regular train gets a wait order, so that an extra can keep ahead of it', () => {
  const late = { kind: 'late', train: '4', minutes: 90 };
  const table = withOrders(
    orderedLine([eastward('2120', '06:25'), eastwardRegular('4', '06:20')], { disruptions: [late] }),
  );

  expect(work(table)).toContainEqual(
    expect.objectContaining({ type: 'waitOrder', train: '4', at: 'west', until: 6600 }),
  );
  expect(table.game.result().delayMinutes).toBeLessThan(1);
});

test('it moves a meet that a person has put badly', () => {
  const table = withOrders(orderedLine([eastward('2120', '06:30'), westward('2131', '06:30')]));
  table.run('2120');
  table.run('2131', { meets: [{ train: '2120', at: 'east' }] });

  expect(work(table)).toMatchObject([{ type: 'meetOrder', at: 'mid' }]);
  expect(table.game.result().delayMinutes).toBeLessThan(25);
});

test('it writes nothing for a territory that is not its own', () => {
  const table = withOrders(orderedLine([eastward('2120', '06:00')]));

  expect(new OrderDesk(table.scenario).turn(table.view(), 0, new Set())).toEqual([]);
});

describe('on a busy day', () => {
  const trains = [0, 1, 2, 3].flatMap((hour) => [
    eastward(`21${hour}0`, `${6 + hour}:10`),
    westward(`21${hour}1`, `${6 + hour}:35`),
  ]);
  const busy = () =>
    withOrders(orderedLine([...trains, eastwardRegular('4', '07:40', { priority: 3 })], { hours: 12 }));

  test('it loses less time than the office does', () => {
    const table = busy();

    work(table);

    expect(table.game.result().delayMinutes).toBeLessThan(0.8 * underTheOffice(table).delayMinutes);
  });

  test('a new desk can take over at any time', () => {
    const table = busy();

    work(table, { forgets: true });

    expect(table.game.result().delayMinutes).toBeLessThan(underTheOffice(table).delayMinutes);
  });
});

test.each([1, 2, 3, 4, 5, 6])(
  'every train of crowded line %i gets its orders, whatever a person wrote first',
  (seed) => {
    const roll = dice(seed);
    const { document } = randomRailroad(seed, { singleTrack: true, trains: 7, hours: 20 });
    const [line] = document.lines;
    line.trainOrders = [{ id: 'all', from: 'west', to: 'east' }];
    for (const place of line.places) if (place.kind === 'siding' && roll.chance(0.5)) place.operator = true;
    const table = play(document);
    for (let tries = 0; tries < 8; tries++) {
      const [train, other, at] = [document.trains, document.trains, line.places].map((each) => roll.pick(each).id);
      table.try(
        roll.pick([
          { type: 'runOrder', train, to: at },
          { type: 'meetOrder', train, other, at },
        ]),
      );
    }

    work(table);

    expect(table.game.result().outcome).toBe('finished');
  },
);

test('advice names the meet and who takes the siding, and draws each train to it', () => {
  const table = withOrders(orderedLine([eastward('2120', '06:05', { priority: 3 }), westward('2131', '06:00')]));
  const desk = new OrderDesk(table.scenario);

  expect(desk.meets(table.view(), 0)).toMatchObject([
    {
      kind: 'meet',
      train: '2131',
      other: '2120',
      at: 'mid',
      text: 'Give 2131 a meet with 2120 at mid; 2131 takes the siding.',
    },
  ]);
  expect(desk.paths(table.view(), 0).map(({ times }) => times.map(({ at }) => at))).toEqual([
    ['west', 'ash', 'mid', 'oak', 'east'],
    ['east', 'oak', 'mid', 'ash', 'west'],
  ]);
});

test('a signal into a section is of no use to a crew until its running order is complete', () => {
  //  west ======+======+ . . . . . . . . east      the machine's as far as ash, and train orders beyond
  //              \_ash_/
  const line = {
    places: [
      { id: 'west', at: 0, kind: 'terminal' },
      office('ash', 10),
      siding('oak', 30),
      { id: 'east', at: 40, kind: 'terminal' },
    ],
  };
  const table = withOrders(
    orderedLine([eastward('2120', '06:20')], {
      line: { ...line, trainOrders: [{ id: 'far', from: 'ash', to: 'east' }] },
    }),
  );
  const { graph, trains } = table.scenario;
  const route = graph.pointsById.get('ash.R').routes.find(({ lane, signal }) => lane.track.orders && signal.onMain);
  const desk = new OrderDesk(table.scenario);
  const heldUntil = () => desk.heldUntil(table.view(), table.game.t, trains[0], route);

  table.run('2120');
  expect(heldUntil()).toBe(240);

  table.wait(240);
  expect(heldUntil()).toBeUndefined();
});
