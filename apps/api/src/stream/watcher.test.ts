import type { Frame } from '@highball/broker';
import { jest } from '@jest/globals';
import { Watcher } from './watcher.js';

const frame = (text: string): Frame => ({
  event: text.split(' ')[0] as Frame['event'],
  seq: Number(text.split(' ')[1]),
  text,
});

/** A watcher whose worker answers only when the test says so. */
function watch(since?: number) {
  const sent: string[] = [];
  const asked: { seen?: number; resolve: (frames: Frame[]) => void; reject: () => void }[] = [];
  const watcher = new Watcher(
    since,
    (seen) => new Promise((resolve, reject) => asked.push({ seen, resolve, reject })),
    (text) => sent.push(String(text)),
  );
  void watcher.catchUp();
  return {
    ...{ watcher, sent, asked },
    hear: (...texts: string[]) => texts.forEach((text) => watcher.hear(frame(text))),
    answer: async (...texts: string[]) => {
      asked.at(-1)!.resolve(texts.map(frame));
      await jest.advanceTimersByTimeAsync(0);
    },
  };
}

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

test('frames that cross with the first snapshot are sent once, in order', async () => {
  const { sent, hear, answer } = watch();

  hear('delta 4', 'delta 5', 'delta 6');
  await answer('snapshot 5');

  expect(sent).toEqual(['snapshot 5', 'delta 6']);
});

test('a delta that the bus lost is fetched before any later one is sent', async () => {
  const { sent, asked, hear, answer } = watch(5);
  await answer();

  hear('delta 6', 'delta 8', 'delta 9');
  await answer('delta 7', 'delta 8');

  expect(asked.map(({ seen }) => seen)).toEqual([5, 6]);
  expect(sent).toEqual(['delta 6', 'delta 7', 'delta 8', 'delta 9']);
});

test("once a new epoch has begun, the old worker's frames are dropped", async () => {
  const { sent, hear, answer } = watch(5);
  await answer();

  hear('snapshot 1000', 'delta 6', 'snapshot 6', 'delta 1001');

  expect(sent).toEqual(['snapshot 1000', 'delta 1001']);
});

test('the end comes last, and once', async () => {
  const { sent, hear, answer } = watch(5);
  await answer();

  hear('ended 7');
  await answer('snapshot 7', 'ended 7');

  expect(sent).toEqual(['snapshot 7', 'ended 7']);
});

test('it keeps asking while there is no worker, until its client leaves', async () => {
  const { watcher, asked } = watch();

  asked[0].reject();
  await jest.advanceTimersByTimeAsync(1000);
  asked[1].reject();
  watcher.stop();
  await jest.advanceTimersByTimeAsync(1000);

  expect(asked).toHaveLength(2);
});
