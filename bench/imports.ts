import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importGtfs, importTs2, type Imported } from '@highball/importers';
import { playPar } from '@highball/relief';
import { readScenario } from '@highball/scenario';
import { table } from './history/figures.js';

// Imports each published sample in HIGHBALL_DATA, has the relief dispatcher play it, and prints the figures.

const GTFS = [
  ['caltrain', '2026-03-03'],
  ['caltrain', '2026-05-25'],
  ['caltrain', '2026-06-22'],
  ['caltrain', '2026-11-27'],
  ['south-shore', '2025-03-04'],
  ['south-shore', '2025-07-04'],
];
const TS2 = ['drain.json', 'gretz-armainvilliers.json'];

/** A value, and the CPU seconds that it took. */
function timed<Value>(work: () => Value): [Value, string] {
  const before = process.cpuUsage();
  const value = work();
  const { user, system } = process.cpuUsage(before);
  return [value, ((user + system) / 1e6).toFixed(1)];
}

function rowOf(name: string, importer: () => Imported): string[] {
  const [imported, importing] = timed(importer);
  const reading = imported.ok ? readScenario(imported.text) : imported;
  if (!reading.ok) throw new Error(`${name}: ${reading.problems[0].message}`);
  const [{ result }, playing] = timed(() => playPar(reading.scenario, reading.scenario.seed));
  if (result.outcome !== 'finished') throw new Error(`The relief did not finish ${name}.`);
  const { trains, delayMinutes } = result;
  const worst = Math.max(...trains.map((train) => train.delayMinutes));
  return [name, `${trains.length}`, (delayMinutes / trains.length).toFixed(2), worst.toFixed(1), importing, playing];
}

function gtfsRows(data: string): string[][] {
  return GTFS.map(([name, date]) => {
    const folder = join(data, 'gtfs', name);
    const files = new Map(readdirSync(folder).map((file) => [file, () => readFileSync(join(folder, file))]));
    return rowOf(`\`${name}\`, ${date}`, () => importGtfs(files, { date }));
  });
}

function ts2Rows(data: string): string[][] {
  return TS2.map((name) => rowOf(`\`${name}\``, () => importTs2(readFileSync(join(data, 'ts2', name)))));
}

const data = process.env.HIGHBALL_DATA;
if (!data) throw new Error('Set HIGHBALL_DATA to the folder that holds the samples.');
const headings = ['Trains', 'Mean delay, min', 'Worst, min', 'Import, CPU s', 'Relief, CPU s'];
console.log(table(['Feed', ...headings], gtfsRows(data)), '\n');
console.log(table(['Simulation', ...headings], ts2Rows(data)));
