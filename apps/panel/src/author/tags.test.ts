import { retagging } from './tags.js';

const TAGS = '["a: b", "1950"]';

test.each([
  ['name: A # mine\n# When\nstart: 1\n', `name: A # mine\n# When\ntags: ${TAGS}\nstart: 1\n`],
  ['---\n  start: 1\n  name: A', `---\n  start: 1\n  tags: ${TAGS}\n  name: A`],
  ['name: A\ntags: [old] # mine\nstart: 1\n', `name: A\ntags: ${TAGS} # mine\nstart: 1\n`],
  ['name: A\ntags:\n  - old\n  - older\n\nstart: 1\n', `name: A\ntags: ${TAGS}\n\nstart: 1\n`],
  ['tags:\n- old\nname: A\n', `tags: ${TAGS}\nname: A\n`],
  ['name: A\ndescription: |\n  tags: none\n', `name: A\ntags: ${TAGS}\ndescription: |\n  tags: none\n`],
  ['{\n  "name": "A",\n  "start": 1\n}', `{\n  "name": "A",\n  "tags": ${TAGS},\n  "start": 1\n}`],
  ['{"name":"A","consists":{"tags":{}}}', `{"name":"A","tags": ${TAGS},"consists":{"tags":{}}}`],
  ['{"name":"A","tags":["old"],"start":1}', `{"name":"A","tags": ${TAGS},"start":1}`],
])('tags are written into %j, and nothing else changes', (text, expected) => {
  const { from, to, insert } = retagging(text, ['a: b', '1950']);

  expect(text.slice(0, from) + insert + text.slice(to)).toBe(expected);
});
