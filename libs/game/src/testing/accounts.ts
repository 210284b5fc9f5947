import { resultSchema } from '@highball/protocol';
import { leavingTime, runAlone } from '@highball/railroad';

const total = (items, key) => items.reduce((sum, item) => sum + item[key], 0);

/** Checks that the causes of a game that is over add up, to the time lost and to the score. Returns its result. */
export function expectExactAccounts(game) {
  const result = game.result();
  // The schema allows only whole seconds, and none below zero.
  expect(resultSchema.parse(result)).toEqual(result);

  for (const train of result.trains) {
    const { losses, account } = train;
    const { lost, afterwards, regained, atStops, slack, delay, charged } = account;
    expect([total(losses, 'seconds'), total(losses, 'charged')]).toEqual([lost, charged]);
    expect(lost - afterwards - regained - atStops - slack).toBe(delay);
    expect([Math.round(train.delayMinutes * 60), Math.round(delay * train.priority)]).toEqual([delay, charged]);
    if (train.arrived !== null) expectLost(train, game);
  }
  const requests = result.requests.reduce((sum, { delayMinutes }) => sum + Math.round(delayMinutes * 60), 0);
  expect(result.trains.reduce((sum, { account }) => sum + account.charged, requests)).toBe(result.delaySeconds);
  return result;
}

/** Works out the time lost afresh, from when the train got to each stop. Only a slow order or a helper lets it gain any. */
function expectLost({ id, stops, arrived, losses, account }, { scenario, railroad: { fate } }) {
  const schedule = scenario.trainsById.get(id);
  const alone = runAlone(scenario, schedule, fate.ready[schedule.index], fate.slowOrders);
  const underWay = (arrivals, end) =>
    arrivals.reduce((seconds, t, stop) => seconds - (leavingTime(schedule, stop, t) - t), end);
  const made = stops.map((stop) => stop.arrived);
  const lost = underWay(made, arrived) - underWay(alone.stops, alone.arrived);

  const mayGain = fate.slowOrders.length > 0 || losses.some(({ cause }) => cause === 'stall');
  if (mayGain) expect(account.lost).toBeGreaterThanOrEqual(lost);
  else expect(account.lost).toBe(lost);
}
