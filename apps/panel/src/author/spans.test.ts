import { Text } from '@codemirror/state';
import { mendOf, spanOf } from './spans.js';

/** A problem at the `^`, which is not part of the text. */
function at(marked: string, fault = '', suggestion?: string) {
  const text = marked.replace('^', '');
  const problem = { path: '', line: 1, column: marked.indexOf('^') + 1, message: fault, suggestion };
  const { from, to } = spanOf(Text.of([text]), problem);
  const mend = mendOf(Text.of([text]), problem);
  return { marked: text.slice(from, to), mended: mend && text.slice(0, mend.from) + mend.insert + text.slice(mend.to) };
}

test.each([
  ['- { ^depart: 06:05, to: east }', 'depart: 06:05'],
  ['^name: West Yard # a comment', 'name: West Yard'],
  ['^stops: [{ at: elm }]', 'stops'],
  ['{"^to":"a \\"b\\"","from":"c"}', '"to":"a \\"b\\""'],
  ['- ^{ id: 1 }', '{'],
  ['name: x^', ''],
])('in %s the mark covers %s', (text, marked) => {
  expect(at(text).marked).toBe(marked);
});

test.each([
  ['{ ^dwel: dwel }', 'No key "dwel".', 'dwell', '{ dwell: dwel }'],
  ['{ ^to: eest, from: eest }', 'No place "eest".', 'east', '{ to: east, from: eest }'],
  ['{ ^to: to }', 'No place "to".', 'top', '{ to: top }'],
  ['places: [west, ^eest]', 'No place "eest".', 'east', 'places: [west, east]'],
  ['{^"to": "eest"}', 'No place "eest".', 'east', '{"to": "east"}'],
  ['{^"too": "east"}', 'No key "too".', 'to', '{"to": "east"}'],
  ["^at: 'O''Hair'", 'No place "O\'Hair".', "O'Hare", 'at: "O\'Hare"'],
  ['^train: 7', 'No train "7".', '007', 'train: "007"'],
  ['^to: west', 'No place "eest".', 'east', undefined],
])('%s, where %s, takes the suggestion %s', (text, fault, suggestion, mended) => {
  expect(at(text, fault, suggestion).mended).toBe(mended);
});
