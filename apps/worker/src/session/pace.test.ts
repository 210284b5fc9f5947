import { Pace } from './pace.js';

/** Runs a minute of real time in 50 ms ticks, where recording a horizon takes `commitMs`. */
function runAMinute(speed: number, commitMs: number) {
  const pace = new Pace();
  pace.set(speed, 0, 0);
  let [t, horizon, commits, lead] = [0, 0, 0, 0];
  for (let now = 0; now <= 60_000;) {
    t = Math.min(pace.dueAt(now, t), horizon);
    const next = pace.horizonAt(t, horizon);
    const committing = next !== horizon;
    horizon = next;
    lead = Math.max(lead, horizon - t);
    if (committing) commits++;
    now += committing ? commitMs : 50 - (now % 50);
  }
  return { t, commits, lead };
}

test.each([1, 2.5, 10, 60, 600])('at %d× the clock keeps its pace, with a horizon at most a minute ahead', (speed) => {
  const { t, lead } = runAMinute(speed, 80);

  expect(Math.abs(t - 60 * speed)).toBeLessThanOrEqual(1 + speed / 10);
  expect(lead).toBeLessThanOrEqual(60);
});

test('at 10× a session writes about every two seconds', () => {
  expect(runAMinute(10, 5).commits).toBeLessThanOrEqual(31);
});

test('a stopped clock owes nothing for the time that it stood, and its horizon is the present', () => {
  const pace = new Pace();
  pace.set(10, 0, 0);
  pace.set(0, pace.dueAt(1000, 0), 1000);

  expect(pace.horizonAt(10, 40)).toBe(10);
  pace.set(10, 10, 600_000);
  expect(pace.dueAt(601_000, 10)).toBe(20);
});

test('a clock that slows short of where it was due does not race to get there', () => {
  const pace = new Pace();
  pace.set(600, 0, 0);
  expect(pace.dueAt(100, 0)).toBe(60);

  pace.set(5, 12, 100);

  expect(pace.dueAt(1100, 12)).toBe(17);
});

test('a clock that was held up makes up two seconds at most', () => {
  const pace = new Pace();
  pace.set(10, 0, 0);

  expect(pace.dueAt(60_000, 0)).toBe(20);
});
