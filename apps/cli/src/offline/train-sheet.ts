import { debriefOf } from '@highball/game';
import type { Debrief, Result } from '@highball/protocol';
import { clockTime, type Scenario } from '@highball/scenario';
import type { ParOptions } from './par.js';

const ENDINGS: Readonly<Record<Result['outcome'], string>> = {
  finished: 'The last train arrived at',
  'time-limit': 'Time ran out at',
  deadlock: 'Deadlock: nothing could move after',
};

/** `par` is `result` itself for a game that is its own par. */
export function printResult(result: Result, par: Result | undefined, scenario: Scenario, options: ParOptions): void {
  if (options.json) {
    console.log(JSON.stringify(options.par ? { ...result, debrief: debriefOf(scenario, result, par) } : result));
    return;
  }
  const { parMinutes, moments } = debriefOf(scenario, result, par === result ? undefined : par);
  const ending = `${ENDINGS[result.outcome]} ${clockTime(result.t, scenario.start)}.`;
  const score = `${ending} Score: ${result.delayMinutes.toFixed(1)} delay minutes.`;
  const beside = parMinutes === null ? '\nAdd --par to see par beside this game.' : ` Par: ${parMinutes.toFixed(1)}.`;
  const parts = [
    trainSheet(result, scenario),
    moments.length > 0 && costliest(moments, scenario),
    score + (par === result ? ' This game is par.' : beside),
  ];
  console.log(parts.filter(Boolean).join('\n\n'));
}

function costliest(moments: Debrief['moments'], { start }: Scenario): string {
  const rows = moments.flatMap(({ t, charged, text, par }) => [
    [clockTime(t, start), (charged / 60).toFixed(1), text],
    ...(par ? [['', '', `  ${par.text}`]] : []),
  ]);
  return table(['Time', 'Charged', 'Costliest moments'], rows, [1]);
}

function trainSheet(result: Result, scenario: Scenario): string {
  const names = new Map(scenario.graph.places.map(({ id, name }) => [id, name]));
  const time = (t: number | null): string => (t === null ? '-' : clockTime(t, scenario.start));
  const trains = result.trains.map((train) => [
    train.id,
    train.class,
    names.get(train.from)!,
    names.get(train.to)!,
    time(scenario.trainsById.get(train.id)?.depart ?? null),
    time(train.departed),
    time(train.arrived),
    train.delayMinutes.toFixed(1),
    String(train.priority),
  ]);
  const requests = result.requests.map(({ id, asked, granted, delayMinutes }) => [
    id,
    time(asked),
    time(granted),
    delayMinutes.toFixed(1),
  ]);
  return [
    scenario.name,
    table(['Train', 'Class', 'From', 'To', 'Booked', 'Left', 'Arrived', 'Delay', 'Priority'], trains, [7, 8]),
    requests.length > 0 && table(['Track forces', 'Asked', 'Given', 'Delay'], requests, [3]),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** The columns of `figures` are set to the right. */
function table(heading: string[], rows: string[][], figures: number[]): string {
  const all = [heading, ...rows];
  const widths = heading.map((_, column) => Math.max(...all.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    figures.includes(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return all.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
