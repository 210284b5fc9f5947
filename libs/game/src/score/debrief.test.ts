import { debriefSchema } from '@highball/protocol';
import { compiled, eastward, railroad, siding, westward } from '../testing/layouts.js';
import { play } from '../testing/play.js';
import { debriefOf } from './debrief.js';
import { abridged } from './ledger.js';

//  west ======+======+======+======+====== east
//              \_ash_/       \_oak_/
const document = railroad({
  places: [
    { ...siding('ash', 10), name: 'Ash' },
    { ...siding('oak', 20), name: 'Oak' },
  ],
  trains: [eastward('84', '06:05'), westward('85', '06:20')],
});
const scenario = compiled(document);
/** Any result for the same seed will do as par, and it comes from stored JSON. */
const par = JSON.parse(JSON.stringify(play(document, { control: 'office' }).runToEnd()));

function metAtAsh() {
  const game = play(document);
  game.route('west', 'right');
  game.route('ash.L', 'right', { to: 'siding' });
  for (const point of ['east', 'oak.R', 'oak.L', 'ash.R']) game.route(point, 'left');
  game.untilStanding('84');
  for (const point of ['ash.L', 'west']) game.route(point, 'left');
  game.until(() => !game.try({ type: 'route', point: 'ash.R', direction: 'right', from: 'siding' }));
  for (const point of ['oak.L', 'oak.R', 'east']) game.route(point, 'right');
  return game.runToEnd();
}

test('a meet is shown beside where par made it, and what that cost', () => {
  const result = metAtAsh();

  const debrief = debriefSchema.parse(debriefOf(scenario, result, par));

  expect(debrief).toMatchObject({ delayMinutes: result.delayMinutes, parMinutes: par.delayMinutes });
  expect(debrief.moments[0]).toMatchObject({
    text: expect.stringContaining('84 waited in the siding at Ash for 85'),
    par: {
      meet: { at: 'oak', siding: '84', main: '85' },
      trains: par.trains.map(({ id, account: { lost, charged } }) => ({ id, lostThere: lost, lost, charged })),
      text: expect.stringMatching(
        /^Par had them meet at Oak, with 84 in the siding\. 84 lost \d+ min to 85.*; 85 lost/,
      ),
    },
  });
});

test('a train that never arrived is shown beside when par brought it in', () => {
  const moment = debriefOf(scenario, play(document).runToEnd(), par).moments.find(
    ({ cause }) => cause === 'unfinished',
  );

  expect(moment).toMatchObject({ at: 'west', trains: ['84'], seconds: 3600 });
  expect(moment.par.text).toMatch(/^Par brought 84 in at 0\d:\d\d\./);
});

test('until par is known, the moments stand alone', () => {
  expect(debriefOf(scenario, par, undefined)).toEqual({
    delayMinutes: par.delayMinutes,
    parMinutes: null,
    moments: par.moments.map((moment) => ({ ...moment, par: null })),
  });
});

test("where there is no room for all a train's losses, the small ones are given by cause", () => {
  const loss = (cause, t, seconds) => ({ cause, t, at: 'ash', seconds, charged: 2 * seconds });

  expect(abridged([loss('meet', 1, 5), loss('meet', 2, 90), loss('siding', 3, 7), loss('meet', 4, 6)], 1)).toEqual([
    { cause: 'meet', t: 1, seconds: 11, charged: 22 },
    loss('meet', 2, 90),
    { cause: 'siding', t: 3, seconds: 7, charged: 14 },
  ]);
});
