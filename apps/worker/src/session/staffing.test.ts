import { staffUnder } from './staffing.js';

const both = { regular: 'ann', additional: 'bob' };
const seats = Object.entries(both).map(([position, id]) => ({
  position,
  account: { id, name: id, guest: false, deleted: false },
}));
const bobAway = { status: 'running' as const, seats, present: ['ann'] };

test('a seated player who is away is not at work', () => {
  expect(staffUnder(bobAway, both, false)).toEqual({ regular: 'ann' });
});

test("being away costs nothing during the host's pause, or just after the server was away itself", () => {
  expect(staffUnder({ ...bobAway, status: 'paused' }, both, false)).toEqual(both);
  expect(staffUnder(bobAway, both, true)).toEqual(both);
});

test('a takeover brings back nobody who had gone, and keeps nobody who has given up the position', () => {
  expect(staffUnder(bobAway, { regular: 'ann' }, true)).toEqual({ regular: 'ann' });
  expect(staffUnder({ ...bobAway, seats: [seats[0]] }, both, true)).toEqual({ regular: 'ann' });
});
