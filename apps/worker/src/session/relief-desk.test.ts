import { ReliefDesk } from './relief-desk.js';

const ROUTE = { type: 'route', point: 'west', direction: 'right' };

/** A desk whose relief's turns are answered by the test. */
function desk() {
  const game = { t: 0, over: false, hasRelief: true, view: () => 'the view' };
  const turns = [];
  const reports = [];
  const engaged = { now: 0 };
  const ask = (...asked) => new Promise((resolve, reject) => turns.push({ asked, resolve, reject }));
  const engage = () => {
    engaged.now++;
    return { start: ask, turn: ask, drop: () => engaged.now-- };
  };
  const relief = new ReliefDesk(game, { engage, wake: () => {}, report: (error) => reports.push(error) });
  const at = (t, changes = undefined) => {
    game.t = t;
    relief.follow(changes);
  };
  const answer = async (turn) => {
    turns.at(-1)[turn instanceof Error ? 'reject' : 'resolve'](turn);
    await new Promise(setImmediate);
    return relief.takeCommands();
  };
  return { game, relief, at, answer, asked: () => turns.map(({ asked }) => asked), reports, engaged };
}

test('the clock waits for each turn, and the relief misses no change', async () => {
  const { relief, at, answer, asked } = desk();
  at(0, 'in the view');
  at(0, 'while it thinks');
  expect(relief.limit).toBe(0);

  expect(await answer({ commands: [ROUTE], next: 30 })).toEqual([ROUTE]);
  at(20, 'later');
  expect(relief.limit).toBe(30);
  at(30);

  expect(asked()).toEqual([
    ['the view', 0],
    [30, ['while it thinks', 'later']],
  ]);
});

test("a person's command brings its turn forward, even one given while it thinks", async () => {
  const { relief, at, answer } = desk();
  at(0);
  relief.prompt();
  await answer({ commands: [], next: 60 });

  expect(relief.limit).toBe(1);
});

test('one that loses its territory is dropped, and its last answer with it', async () => {
  const { game, relief, at, answer, engaged } = desk();
  at(0);
  game.hasRelief = false;
  at(0);

  expect(relief.limit).toBe(Infinity);
  expect(await answer({ commands: [ROUTE], next: 30 })).toEqual([]);
  expect(engaged.now).toBe(0);
});

test('one that is lost with its thread starts again from the view, at the same second', async () => {
  const { relief, at, answer, asked, reports } = desk();
  at(0);
  await answer({ commands: [], next: 30 });
  at(30);
  await answer(undefined);
  at(relief.limit);

  expect([asked().at(-1), reports]).toEqual([['the view', 30], []]);
});

test('while it keeps failing the clock goes on, and it is tried less and less often', async () => {
  const { relief, at, answer, asked, reports, engaged } = desk();
  for (let failures = 0; failures < 4; failures++) {
    at(relief.limit);
    await answer(new Error('A bad turn.'));
  }

  expect(asked()).toEqual([0, 15, 45, 105].map((t) => ['the view', t]));
  expect([reports.length, engaged.now]).toEqual([4, 0]);
});
