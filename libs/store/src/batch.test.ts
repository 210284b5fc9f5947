import { Batch } from './batch.js';

test('what comes while a batch is in flight makes up the next, and each item gets its own outcome', async () => {
  const sent: number[][] = [];
  const later: Promise<number>[] = [];
  const batch: Batch<number, number> = new Batch(async (items) => {
    if (sent.push(items) === 1) later.push(batch.add(3), batch.add(4));
    return items.map((item) => item * 10);
  });

  expect(await Promise.all([batch.add(1), batch.add(2)])).toEqual([10, 20]);
  expect(await Promise.all(later)).toEqual([30, 40]);
  expect(sent).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

test('a batch that fails does not stop the next', async () => {
  const batch = new Batch(async (items: string[]) => (items[0] === 'bad' ? Promise.reject(new Error('down')) : items));

  await expect(batch.add('bad')).rejects.toThrow('down');
  expect(await batch.add('good')).toBe('good');
});
