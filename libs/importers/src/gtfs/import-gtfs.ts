import { choices, DAY, MPH, METRE, quoted, type Problem, type Seconds } from '@highball/scenario';
import type { Archive } from '../files/archive.js';
import { finish, inTheScenario, unlessRefused, type Imported } from '../imported.js';
import { timeText } from '../timetable/clock.js';
import { dateText } from '../timetable/written-time.js';
import { Account, counted } from './account.js';
import { grouped, sum } from './collections.js';
import { dayText } from './feed/calendar.js';
import { Feed } from './feed/feed.js';
import { readPublisher } from './feed/publisher.js';
import { howToTakeLess, readTrips, type Trip } from './feed/trips.js';
import { measureHops } from './network/hops.js';
import { runsOf, traceJourneys } from './network/journeys.js';
import { layLines, type Layout } from './network/lines.js';
import { Moves, type Run } from './network/network.js';
import { cutRings, orient, separateCrossings } from './network/sides.js';
import { checkOptions, type GtfsOptions } from './options.js';
import { neededSpeeds } from './plan/speeds.js';
import { consistText } from './text/consists.js';
import { LineWriter } from './text/lines.js';
import { Scale } from './text/scale.js';
import { timetableText } from './text/trains.js';

/** The game begins at least this long before the first train, and may go on this long after the last is due. */
const BEFORE: Seconds = 300;
const AFTER: Seconds = 3 * 3600;
/** The "limited" speed of the New York Central's aspects, in m/s. */
const TURNOUTS = (50 * MPH) / METRE - 0.001;

/** Makes a scenario of the rail trips that a feed has on one date. `source` is a zip archive, or a folder's files. */
export function importGtfs(source: Uint8Array | Archive, options: GtfsOptions): Imported {
  return unlessRefused(() => {
    const [selection, feed, account] = [checkOptions(options), new Feed(source), new Account()];
    const trips = readTrips(feed, selection, account);
    const { title, credit, usesMiles } = readPublisher(feed, trips, selection.routes.length === 0);
    const scale = new Scale(options.units ?? (usesMiles ? 'us' : 'metric'));

    const { layout, runs } = networkOf(feed, trips, account);
    const { speeds, tooFast } = neededSpeeds(runs);
    const writer = new LineWriter(layout, runs, speeds, scale, options);
    const lines = writer.write(account);
    const { trains, first, last } = timetableText(runs, writer.placeIds, account);
    const consists = [...grouped(writer.speeds, ([{ mode }]) => mode)].map(([mode, own]): [string, object] => [
      mode.id,
      consistText(mode, Math.max(...own.map(([, speed]) => speed)), scale),
    ]);
    account.estimated.push(
      options.speed === undefined
        ? 'Speed limits are inferred from the fastest timings, with some time for stops and for recovery.'
        : `The speed limit is ${options.speed} ${scale.speedWord} throughout, as was asked.`,
      'The consists, the signalling and the level grade are assumed, and blocks are spaced for the closest headway.',
    );
    if (tooFast.length > 0) {
      const ids = [...new Set(tooFast.map(({ trip }) => quoted(trip.id)))];
      account.estimated.push(`No train could keep some of the times of ${choices(ids)}. They are kept as published.`);
    }

    const start = Math.max(0, Math.floor((Math.min(first, DAY) - BEFORE) / BEFORE) * BEFORE);
    // At a speed that was asked for, trains may take far longer than they are booked to.
    const longest = Math.max(...runs.map(({ links }) => sum(links, ({ length }) => length)));
    const slowness = options.speed === undefined ? 0 : longest / scale.toMetric(options.speed, 'speed');
    const what = `${counted(trains.length, 'train')} of ${dayText(selection.day)}`;
    const document = {
      format: 1,
      name: `${title}, ${dayText(selection.day)}`,
      description:
        `${title}: ${what}, as its GTFS feed has them. A feed has no track plan, so the track, the signals, the ` +
        "speeds and the consists are inferred from the timetable, and are not the railroad's own.",
      sources: { sourced: [credit, ...account.sourced], estimated: account.estimated },
      start: `${dateText(selection.day)} ${timeText(start)}`,
      hours: Math.ceil((last + slowness + AFTER - start) / 3600),
      units: scale.units.name,
      signalling: { aspects: 'new-york-central', turnoutSpeed: scale.speed(TURNOUTS) },
      codeLine: { kind: 'duplex' },
      lines,
      consists: Object.fromEntries(consists),
      trains,
    };
    // What is made here fails its checks only by being larger than a scenario may be.
    const trace = (problem: Problem): Problem =>
      inTheScenario({ ...problem, message: `${problem.message} ${howToTakeLess(trips)}` });
    return finish(document, [`${title}: ${what}.`, ...account.sourced, ...account.estimated], { trace });
  });
}

function networkOf(feed: Feed, trips: readonly Trip[], account: Account): { layout: Layout; runs: Run[] } {
  const journeys = traceJourneys(trips, measureHops(feed, trips, account), account);
  const [links, moves] = [[...new Set(journeys.flatMap((journey) => journey.links))], new Moves(journeys)];
  separateCrossings(moves);
  orient(links, moves);
  const cuts = cutRings(links, moves).map(({ station }) => station.name);
  if (cuts.length > 0)
    account.estimated.push(
      `Track can't form a ring, so it is cut open at ${choices(cuts)}, with a terminal each side.`,
    );
  return { layout: layLines(links, moves, account), runs: journeys.flatMap(runsOf) };
}
