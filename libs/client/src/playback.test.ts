import type { Reel } from '@highball/protocol';
import { Playback } from './playback.js';

const lit = (occupied: boolean) => ({ occupied });

function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** A train lights `a` at 10, and moves on to `b` at 30, just as one reel gives way to the next. */
const reels = frozen([
  {
    t: 0,
    view: { circuits: { a: lit(false), b: lit(false), c: lit(false) }, alerts: {} },
    frames: [
      { t: 10, changes: { circuits: { a: lit(true) }, alerts: { 1: { t: 10 } } } },
      { t: 30, changes: { circuits: { b: lit(true) } } },
    ],
  },
  {
    t: 30,
    view: { circuits: { a: lit(true), b: lit(true), c: lit(false) }, alerts: { 1: { t: 10 } } },
    frames: [
      { t: 30, changes: { circuits: { a: lit(false) } } },
      { t: 40, changes: { alerts: { 1: null } } },
      { t: 55, changes: {} },
    ],
  },
]) as unknown as Reel[];

test('the view at a time is the same in whatever order times are asked for', () => {
  const playback = new Playback(reels);
  const shown = (t: number) => {
    const { circuits, alerts } = playback.viewAt(t);
    return [...Object.keys(circuits).filter((id) => circuits[id].occupied), ...Object.keys(alerts)].join('');
  };
  const expected = Object.entries({ '-5': '', 9.9: '', 10: 'a1', 29: 'a1', 30: 'b1', 39: 'b1', 40: 'b', 99: 'b' });

  for (const one of expected) {
    for (const other of expected) expect([shown(+one[0]), shown(+other[0])]).toEqual([one[1], other[1]]);
  }
  expect(playback.end).toBe(55);
});

test('what has not changed is the same object, from one reel to the next too', () => {
  const playback = new Playback(reels);

  const [early, same, late] = [10, 20, 35].map((t) => playback.viewAt(t));

  expect(same).toBe(early);
  expect(late.circuits.c).toBe(early.circuits.c);
  expect(late.alerts[1]).toBe(early.alerts[1]);
  expect(early.circuits.a.occupied).toBe(true);
});
