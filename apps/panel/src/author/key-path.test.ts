import { Text } from '@codemirror/state';
import { keyPathAt } from './key-path.js';

test.each([
  ['name: A\n', [], false],
  ['units: ', ['units'], true],
  ['lines:\n  - id: main\n    grades: []\n\n    # Next\n    ', ['lines'], false],
  ['lines:\n- id: main\n  places: # in order\n  - { id: "a, {b", kind: ', ['lines', 'places', 'kind'], true],
  ['trains:\n  - { stops: [{ at: elm }, { depart: 06:05, ', ['trains', 'stops'], false],
  ['trains:\n  - { stops: [{ at: elm }], ', ['trains'], false],
  ['positions:\n  - duty: { days: [mon, ', ['positions', 'duty', 'days'], true],
  ['name: Elm, ', ['name'], true],
])('the end of %j is under %j', (text, keys, isValue) => {
  expect(keyPathAt(Text.of(text.split('\n')), text.length)).toEqual({ keys, isValue });
});

test.each(['hours: 2 # and ', 'name: "A ', 'description: >-\n  Some '])('the end of %j is in prose', (text) => {
  expect(keyPathAt(Text.of(text.split('\n')), text.length)).toBeUndefined();
});
