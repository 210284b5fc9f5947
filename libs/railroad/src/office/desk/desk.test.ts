import { crossover, eastward, railroad, terminal } from '../../../../game/src/testing/layouts.js';
import { play } from '../../../../game/src/testing/play.js';

const route = (point, direction, more) => ({ type: 'route', point, direction, ...more });

describe('on single track, with a route set from west and another into the siding', () => {
  function game() {
    const table = play(railroad());
    table.give(route('west', 'right'));
    table.give(route('mid.L', 'right', { to: 'siding' }));
    table.wait(60);
    return table;
  }

  test.each([
    [route('nowhere', 'left'), 'unknown-point', /no control point "nowhere"\. Known: west, mid\.L/],
    [route('mid', 'left'), 'unknown-point', /That place has: mid\.L, mid\.R/],
    [route('mid.R', 'left', { to: 'spur' }), 'unknown-track', /no track "spur"\. It has: main, siding/],
    [route('mid.R', 'right', { to: 'siding' }), 'no-route', /It has: main to main, siding to main/],
    [
      route('mid.L', 'right'),
      'route-conflict',
      /to the main conflicts with the route from signal 104R at mid to the siding\. Take that signal away/,
    ],
    [route('mid.R', 'left', { to: 'siding' }), 'route-conflict', /signal 104R/],
    [route('east', 'left', { train: '84' }), 'not-applicable', /84 is not waiting or due at east/],
    [{ type: 'switch', point: 'mid.L', position: 'normal' }, 'switch-locked', /^Switch 103 at mid is locked by/],
    [{ type: 'handThrow', point: 'mid.L', position: 'normal' }, 'switch-locked', /Switch 103/],
    [{ type: 'switch', point: 'west', position: 'normal' }, 'unknown-switch', /west has no switch/],
    [{ type: 'levers', point: 'west', signals: { '9R': 'clear' } }, 'unknown-signal', /no signal "9R"/],
    [
      { type: 'blockTrack', track: 'west~mid.L:main', on: true },
      'route-conflict',
      /^Blocking the main between west and mid/,
    ],
    [{ type: 'blockTrack', track: 'main', on: true }, 'unknown-track', /Known: west~mid\.L:main/],
    [{ type: 'backUp', train: '84' }, 'not-applicable', /not on the road/],
    [{ type: 'authorize', train: '99' }, 'unknown-train', /no train "99"/],
    [{ type: 'grant', request: 'gang' }, 'unknown-request', /"gang"/],
    [{ type: 'autoClear', on: true, territory: 'moon' }, 'unknown-territory', /Known: division/],
  ])('%j is refused as %s, and changes nothing', (command, code, message) => {
    const table = game();
    const before = table.game.snapshot();

    expect(table.try(command)).toEqual({ code, message: expect.stringMatching(message) });
    expect(table.game.snapshot()).toEqual(before);
  });

  test.each([
    [route('mid.L', 'right', { to: 'siding' })],
    [route('west', 'right', { from: 'main', to: 'main' })],
    [{ type: 'switch', point: 'mid.L', position: 'reverse' }],
    [{ type: 'cancel', point: 'mid.R' }],
    [{ type: 'autoClear', on: false }],
    [{ type: 'blockTrack', track: 'mid.R~east:main', on: false }],
    [{ type: 'acknowledge', alert: 12 }],
  ])('%j asks for what is already so: it is accepted, and sends no code', (command) => {
    const table = game();
    const { railroad: before } = JSON.parse(table.game.snapshot());

    expect(table.try(command)).toBeUndefined();
    expect(JSON.parse(table.game.snapshot()).railroad).toEqual(before);
  });
});

describe('on double track', () => {
  const game = () => play(railroad({ places: [crossover('x', 15)], line: { tracks: 2 } }));

  test.each([
    [route('west', 'right'), 'west:right:yard.2', '2'],
    [route('west', 'right', { to: '1' }), 'west:right:yard.1', '1'],
    [route('west', 'right', { from: '1' }), 'west:right:yard.1', '1'],
    [route('west', 'left'), 'west:left:1', 'yard'],
    [route('x', 'right'), 'x:right:2', '2'],
    [route('x', 'left', { from: 'main' }), 'x:left:1', '1'],
    [route('x', 'right', { to: 1 }), 'x:right:2', '1'],
    [route('x', 'right', { from: '1' }), 'x:right:1', '1'],
    [route('x', 'right', { from: '1', to: '2' }), 'x:right:1', '2'],
    [route('east', 'right', { from: '1', to: '1' }), 'east:right:1', 'yard'],
  ])('%j clears %s to %s', (command, signal, to) => {
    const table = game();

    table.give(command);
    table.wait(30);

    expect(Object.entries(table.view().signals).filter(([, { state }]) => state === 'clear')).toMatchObject([
      [signal, { to }],
    ]);
  });

  test('a switch must be named where there are several', () => {
    const table = game();

    expect(table.try({ type: 'switch', point: 'x', position: 'reverse' })).toMatchObject({
      code: 'ambiguous',
      message: expect.stringContaining('x:1, x:2'),
    });
    for (const name of [1, 'x:2', '105'])
      expect(table.try({ type: 'switch', point: 'x', switch: name, position: 'reverse' })).toBeUndefined();
  });
});

test.each([
  ['starts there', { from: 'mid' }, {}, 'mid:right:yard', 'main'],
  ['ends there', { to: 'mid' }, {}, 'mid:right:main', 'yard'],
  ['runs through', {}, {}, 'mid:right:main', 'main'],
  ['starts there, unless the main is named', { from: 'mid' }, { from: 'main' }, 'mid:right:main', 'main'],
])('at a terminal in the middle of a line, a route suits the next train, which %s', (_, train, tracks, signal, to) => {
  const table = play(railroad({ places: [terminal('mid', 15)], trains: [eastward('84', '06:05', train)] }));

  table.give(route('mid', 'right', tracks));

  expect(table.view().signals[signal]).toMatchObject({ state: 'called', to });
});
