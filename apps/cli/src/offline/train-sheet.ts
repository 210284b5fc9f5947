import type { Result } from '@highball/protocol';
import { clockTime, type Scenario } from '@highball/scenario';

const ENDINGS: Readonly<Record<Result['outcome'], string>> = {
  finished: 'The last train arrived at',
  'time-limit': 'Time ran out at',
  deadlock: 'Deadlock: nothing could move after',
};

export function printResult(result: Result, scenario: Scenario, json: boolean | undefined): void {
  console.log(json ? JSON.stringify(result) : trainSheet(result, scenario));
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
    table(['Train', 'Class', 'From', 'To', 'Booked', 'Left', 'Arrived', 'Delay', 'Priority'], trains, 7),
    requests.length > 0 && table(['Track forces', 'Asked', 'Given', 'Delay'], requests, 3),
    `${ENDINGS[result.outcome]} ${time(result.t)}. Score: ${result.delayMinutes.toFixed(1)} delay minutes.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Columns from `firstFigure` on are set to the right. */
function table(heading: string[], rows: string[][], firstFigure: number): string {
  const all = [heading, ...rows];
  const widths = heading.map((_, column) => Math.max(...all.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column < firstFigure ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return all.map((row) => row.map(pad).join('  ')).join('\n');
}
