import { checkScenario, MAX_DISRUPTIONS, type TrainText } from '@highball/scenario';
import { finish, Refusal, unlessRefused, type Document, type Imported } from '../imported.js';
import { timeText } from '../timetable/clock.js';
import { latenessOf } from './delays.js';
import { graphOf } from './graph.js';
import { Ids } from './ids.js';
import { layOut } from './layout.js';
import { Notes, oneLine } from './notes.js';
import { Pieces } from './pieces.js';
import { Places } from './places.js';
import { consistOf, noteWhatDiffers, signallingOf } from './settings.js';
import { Segments } from './segments.js';
import { readSimulation, type Simulation } from './simulation.js';
import { Timetable } from './timetable.js';
import { kilometresAnHour } from './units.js';
import { Ways } from './ways.js';
import { Workings, type Working } from './workings.js';

/** A simulation has no date. This is a Monday. */
const DATE = '1960-01-04';
/** From the timetable's last time to the time limit. */
const SPARE_HOURS = 3;

/** Makes a scenario in the graph form from a simulation for TS2, format 0.7. */
export function importTs2(file: Uint8Array): Imported {
  return unlessRefused(() => {
    const simulation = readSimulation(file);
    const notes = new Notes();
    const { document, trains } = convert(simulation, notes);
    const written = (): Document => withTrains(document, trains, simulation, notes);
    while (leaveOutFaulty(written(), trains, notes));
    return finish(written(), notes.list());
  });
}

function convert(simulation: Simulation, notes: Notes): { document: Document; trains: Map<Working, TrainText> } {
  const { title, description, currentTime = 0, timeFactor, defaultMaxSpeed } = simulation.options;
  noteWhatDiffers(simulation, DATE, notes);
  const pieces = new Pieces(simulation.trackItems, notes);
  const ways = new Ways(pieces, simulation.routes, notes);
  const workings = new Workings(simulation, pieces, ways, notes).all;
  if (workings.length === 0) throw nothingRuns(notes);
  const layout = layOut(simulation, pieces, workings, notes);
  const places = new Places(simulation, layout, workings);
  const ids = new Ids();
  const consists = new Map([...simulation.trainTypes.keys()].map((code) => [code, ids.fresh(code)]));
  const { trains, last } = new Timetable(simulation, layout, places, workings, consists, notes);
  const booked = new Set(workings.flatMap(({ from, moves }) => [from, ...moves]));
  const graph = graphOf(
    simulation,
    layout,
    places,
    new Segments(simulation, layout, places, { booked, signalled: ways.signalled }),
  );
  const name = oneLine(title ?? '', 200) || 'A TS2 simulation';
  const document = {
    format: 1,
    name,
    description: description?.slice(0, 20_000).replace(/[^\P{Cc}\n]|\p{Cs}/gu, ' '),
    tags: ['ts2'],
    sources: undefined,
    start: `${DATE} ${timeText(currentTime % 86_400)}`,
    hours: Math.ceil(last / 3600) + SPARE_HOURS,
    units: 'metric',
    suggestedSpeed: Math.min(600, Math.round(timeFactor)) || undefined,
    ...signallingOf(simulation, graph),
    lines: [{ id: 'main', name, speed: kilometresAnHour(defaultMaxSpeed), fleeting: true, places: places.list() }],
    consists: Object.fromEntries(
      [...simulation.trainTypes].map(([code, type]) => [consists.get(code)!, consistOf(type)]),
    ),
    trains: undefined,
    disruptions: undefined,
    graph,
  };
  return { document, trains };
}

function withTrains(
  document: Document,
  trains: ReadonlyMap<Working, TrainText>,
  { options }: Simulation,
  notes: Notes,
): Document {
  const followed = new Set([...trains.keys()].map(({ before }) => before));
  const late = [...trains].flatMap(([working, { id, toTrack }]) => {
    const { before, train } = working;
    if (toTrack !== undefined && !followed.has(working))
      notes.add('Trains that end on the layout are put away once they stop', id);
    const isOwn = train.initialDelay.some(([least, most]) => least !== 0 || most !== 0);
    const lateness = before ? undefined : latenessOf(isOwn ? train.initialDelay : options.defaultDelayAtEntry);
    return lateness ? { kind: 'late', train: id, ...lateness } : [];
  });
  if (late.length > 0)
    notes.add("A train's bands of delay at entry are one range with the same mean, and none enters early");
  for (const { train } of late.splice(MAX_DISRUPTIONS))
    notes.add('Past the limit on disruptions, trains enter on time', train);
  const sources = {
    sourced: ['The track, its drawing, the trains and the timetable are those of a simulation for TS2.'],
    estimated: notes.list(),
  };
  const whole = { ...document, sources, trains: [...trains.values()], disruptions: late.length > 0 ? late : undefined };
  return JSON.parse(JSON.stringify(whole)) as Document;
}

/** TS2 lets a player do what no interlocking would. A train that needs it is left out, with all that it becomes. */
function leaveOutFaulty(document: Document, trains: Map<Working, TrainText>, notes: Notes): boolean {
  const reading = checkScenario(document);
  const workings = [...trains.keys()];
  const faults = new Map<Working, string>();
  for (const { path, message } of reading.ok ? [] : reading.problems) {
    const index = /^trains\[(\d+)\]/.exec(path)?.[1];
    if (index !== undefined) faults.set(workings[Number(index)], message);
  }
  for (const [working, { id }] of trains) {
    const isOrphan = working.before !== undefined && !trains.has(working.before);
    if (faults.has(working)) notes.add(`Train ${id} was left out. ${faults.get(working)!.replace(/\.$/, '')}`);
    else if (isOrphan) notes.add('Trains that are formed of one that was left out were left out too', id);
    if (faults.has(working) || isOrphan) trains.delete(working);
  }
  if (trains.size === 0) throw nothingRuns(notes);
  return faults.size > 0;
}

function nothingRuns(notes: Notes): Refusal {
  const reasons = notes.list().filter((note) => note.includes('left out'));
  return new Refusal(
    ['This simulation has no train that can run a service.', ...reasons.slice(0, 50)].map((message) => ({
      path: '',
      message,
    })),
  );
}
