import { fold } from './search-keys.js';

test.each([
  ['São Paulo', 'SAO  paulo'],
  ['Zu\u0308rich', 'zürich'],
  ['Łódź', 'lodz'],
  ['Große STRAẞE', 'grosse strasse'],
  ['Tromsø', 'TROMSO'],
  ['İzmir, Diyarbakır', 'izmir, DIYARBAKIR'],
  ['Πειραιάς', 'ΠΕΙΡΑΙΑΣ'],
  ['Орёл', 'ОРЕЛ'],
  ['ＪＲ ｶﾞｰﾄﾞ', 'jr ガード'],
  ['King’s Cross', "king's cross"],
])('%s is found as %s', (written, typed) => {
  expect(fold(typed)).toBe(fold(written));
});

test.each([
  ['ガス', 'カス'],
  ['दिल्ली', 'दल्ल'],
  ['서울', '서우'],
])('%s is not %s, whose marks are spelling', (written, typed) => {
  expect(fold(written)).not.toContain(fold(typed));
});
