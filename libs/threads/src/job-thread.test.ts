import { JobThread } from './job-thread.js';

// The far end is the built one, since a thread cannot load TypeScript.
const SERVE = new URL('../../../dist/libs/threads/src/serve-jobs.js', import.meta.url);
const JOBS = `
  import { serveJobs } from ${JSON.stringify(SERVE.href)};
  let count = 0;
  serveJobs({
    count: () => ++count,
    throw: () => { throw new Error('A bad job.'); },
    exit: () => process.exit(3),
    spin: () => { for (;;); },
    hoard: () => { for (const all = []; ; ) all.push(Array(10_000).fill(0)); },
  });`;

let thread;
const open = (limits = {}) => {
  const file = new URL(`data:text/javascript,${encodeURIComponent(JOBS)}`);
  thread = new JobThread(file, { heapMb: 32, idleMs: 60_000, ...limits });
};
const outcomes = async (...jobs) =>
  (await Promise.allSettled(jobs.map((job) => thread.run(job)))).map(({ value, reason }) => value ?? reason.message);

afterEach(() => thread.close());

test('a job that throws fails alone, and the thread keeps what it holds', async () => {
  open();

  expect(await outcomes('count', 'throw', 'count')).toEqual([1, 'A bad job.', 2]);
});

test.each([
  ['exit', /exited with 3/],
  ['hoard', /memory/],
])('a thread that dies in the job %s is replaced for those that wait', async (job, message) => {
  open();

  expect(await outcomes('count', job, 'count')).toEqual([1, expect.stringMatching(message), 1]);
});

test('a job that never ends is stopped at its limit', async () => {
  open({ jobMs: 200 });

  expect(await outcomes('spin')).toEqual([expect.stringMatching(/limit of 200 ms/)]);
});

test('closing waits for nothing', async () => {
  open();
  await thread.run('count');
  const waiting = outcomes('spin', 'count');
  await new Promise(setImmediate);

  thread.close();

  expect(await waiting).toEqual(Array(2).fill('The server is stopping.'));
});
