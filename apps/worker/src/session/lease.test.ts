import { Lease } from './lease.js';

test('a lease runs from when Postgres was asked, however late its answer is read', () => {
  const lease = new Lease(0);

  lease.confirm(1000, 4000);

  expect([lease.isFresh(2000), lease.isFresh(4000)]).toEqual([true, false]);
});

test('a clock that is set back does not lengthen it', () => {
  expect(new Lease(60_000).isFresh(0)).toBe(false);
});

test('steady running counts from the end of the last outage', () => {
  const lease = new Lease(0);

  lease.confirm(1000, 1010);
  const before = lease.steadyFor(2000);
  lease.confirm(90_000, 90_010);

  expect([before, lease.steadyFor(91_010)]).toEqual([2000, 1000]);
});
