import type { Layout, Timing } from '@highball/protocol';
import { extrasOf, leavingTime, readyTimes, type OfficeParts } from '@highball/railroad';
import type { Scenario, Schedule, Seconds } from '@highball/scenario';
import { DueTimes } from '../score/due-times.js';

/** Past either of these, the later trains are left out. 5,000 trains over 3,000 miles could fill half a gigabyte. */
const MOST_TIMINGS = 250_000;
const MOST_RUNNING: Seconds = 10_000 * 3600;

const booked = new WeakMap<Scenario, (Seconds | undefined)[]>();

/** When each train would be ready if nothing were ever late. For one that comes from another, it takes that one's run. */
function bookedReadyTimes(scenario: Scenario): (Seconds | undefined)[] {
  const departures = (): Seconds[] => scenario.trains.map(({ depart }) => depart);
  const ready = booked.get(scenario) ?? readyTimes(scenario, departures(), new Set(), []);
  booked.set(scenario, ready);
  return ready;
}

/** As the office expects it. Until a train is called, it can go only by the timetable. */
export function readyOf({ index }: Schedule, { scenario, sheet }: OfficeParts): Seconds {
  const { isCalled, ready } = sheet.entry(index);
  return isCalled ? ready : (bookedReadyTimes(scenario)[index] ?? ready);
}

/** Each booked train's path: its run alone, drawn out where the timetable gives it more time. */
export function describeTimetable(scenario: Scenario): Layout['timetable'] {
  const { trains } = scenario;
  const extras = extrasOf(scenario);
  const ready = bookedReadyTimes(scenario);
  const dueTimes = new DueTimes(scenario, { ready, slowOrders: [] });
  const listed = trains.filter(({ index }) => !extras.has(index) && ready[index] !== undefined);
  const paths = new Map<Schedule, Timing[]>();
  let timings = 0;
  for (const train of listed.toSorted((a, b) => ready[a.index]! - ready[b.index]!)) {
    if (timings >= MOST_TIMINGS || dueTimes.runs.worked >= MOST_RUNNING) break;
    const times = timesOf(train, ready[train.index]!, scenario, dueTimes);
    timings += times.length;
    paths.set(train, times);
  }
  return listed.filter((train) => paths.has(train)).map((train) => ({ train: train.id, times: paths.get(train)! }));
}

function timesOf(train: Schedule, ready: Seconds, { graph }: Scenario, dueTimes: DueTimes): Timing[] {
  const alone = dueTimes.unimpededRun(train);
  // A terminal is the first control point that its trains pass. A spur is none.
  const passes = alone.passes.slice(train.start ? 0 : 1);
  const times: Timing[] = [{ at: train.from.id, arrived: null, left: ready }];
  let [leftAlone, left] = [ready, ready];
  for (const [waypoint, arrivesAlone] of alone.waypoints.entries()) {
    const arrived = Math.max(dueTimes.dueAt(train, waypoint), left + arrivesAlone - leftAlone);
    const stop = train.stops.at(waypoint);
    const at = (stop?.place ?? train.to).id;
    while (passes.length > 0 && passes[0][1] <= arrivesAlone) {
      const [point, tAlone] = passes.shift()!;
      const share = Math.max(0, tAlone - leftAlone) / Math.max(1, arrivesAlone - leftAlone);
      const t = left + Math.round(share * (arrived - left));
      if (graph.points[point].id !== at) times.push({ at: graph.points[point].id, arrived: t, left: t });
    }
    if (stop) [leftAlone, left] = [arrivesAlone, arrived].map((t) => leavingTime(train, waypoint, t));
    times.push({ at, arrived, left: stop ? left : null });
  }
  return times;
}
