import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { bundled, bundledIds } from '../../../game/src/testing/bundled.js';
import { readScenario } from '../read.js';
import { scenarioJsonSchema } from './json-schema.js';

const inProject = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8');
const bases = (name) => inProject(`scenarios/${name}.yaml`);
const shipped = JSON.parse(inProject('schema/scenario.schema.json'));
const validate = new Ajv({ strict: true, strictRequired: false, code: { optimize: false } }).compile(shipped);
/** As an editor reads it. */
const fits = (text) => validate(load(text, { schema: CORE_SCHEMA.withTags(mergeTag) }));

test('the shipped file is what `npm run schema` writes', () => {
  expect(shipped).toEqual(scenarioJsonSchema());
});

test('every key has a description', () => {
  const bare = (node, path) =>
    Object.entries(typeof node === 'object' ? node : {}).flatMap(([key, part]) => [
      ...(path.endsWith('.properties') && !part.description ? [`${path}.${key}`] : []),
      ...bare(part, `${path}.${key}`),
    ]);

  expect(bare(shipped.properties, '.properties')).toEqual([]);
});

test('the bundled scenarios fit it, as they are written and with their bases filled in', () => {
  expect(bundledIds.filter((id) => !fits(bases(id)) || !validate(bundled(id).document))).toEqual([]);
});

const whole = (right, changed) => bases('first-meet').replace(right, changed);
const change = (text) => `extends: first-meet\n${text}`;

test.each([
  whole('"84"', '007'),
  whole('"84"', 'true'),
  whole('"06:02"', '0602'),
  whole('"06:02"', '6:02 a.m.'),
  whole(/^start: .*/m, 'start: 1960/2/1 6 AM'),
  change('description: null\nconsists: { coal: { weight: 2000 } }'),
  change('lines: [{ id: main, speed: { freight: 30 } }]\ntrains: [{ id: 84, removed: true }]'),
  change('disruptions: [{ kind: late, train: 84, minutes: [5, 10] }]'),
])('case %#: what the reader takes fits it', (text) => {
  expect([readScenario(text, bases).problems, fits(text)]).toEqual([undefined, true]);
});

test.each([
  whole(/^hours: .*/m, ''),
  whole(/^hours: .*/m, 'hours: long'),
  whole('format: 1', 'format: 2'),
  whole('depart', 'deprat'),
  whole('"06:02"', 'soon'),
  whole('"84"', '"8:4"'),
  whole('kind: siding', 'kind: loop'),
  whole('id: "84"', 'id: "84", removed: true'),
  change('colour: red'),
  change('trains: [{ id: 84, priority: -1 }]'),
  change('lines: [{ id: main, limits: [{ from: 1 }] }]'),
])('case %#: what has the wrong shape does not', (text) => {
  expect([readScenario(text, bases).ok, fits(text)]).toEqual([false, false]);
});
