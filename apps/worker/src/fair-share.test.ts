import { surplusOf } from './fair-share.js';

const load = (sessions: number, capacity = 2000) => ({ sessions, capacity });

test.each([
  ['one that is alone keeps all', load(200), [], 0],
  ['a newcomer is given its share', load(100), [load(100), load(0)], 33],
  ['the newcomer gives nothing', load(0), [load(100)], 0],
  ['a few sessions are not worth moving', load(6), [load(0)], 0],
  ['nor is a tenth', load(110), [load(90)], 0],
  ['shares follow capacity', load(100, 100), [load(100, 300)], 50],
  ['one that is stopping has no share', load(100), [load(0, 0)], 0],
])('%s', (_, own, others, surplus) => {
  expect(surplusOf(own, others)).toBe(surplus);
});
