import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { playOffline } from '@highball/game';
import type { Setup } from '@highball/protocol';
import { playRelieved } from '@highball/relief';
import type { Scenario } from '@highball/scenario';
import { Argument, Command } from 'commander';
import { runnerImport } from 'vite';
import { table, whole } from './history/figures.js';
import { compile } from './history/games.js';

// Plays the relief dispatcher beside the two automatic ones, and prints the tables of docs/relief.md.

/** This file runs as dist/bench/relief.js. */
const ROOT = new URL('../../', import.meta.url);
const RANDOM_CASES = 100;
const SIDINGS = [
  { name: 'None', least: 0, most: 0 },
  { name: '1 or 2', least: 1, most: 2 },
  { name: '3 to 5', least: 3, most: 5 },
];

/** Minutes of delay under each, and the relief's seconds of the clock. */
interface Row {
  readonly office: number;
  readonly field: number;
  readonly relief: number;
  readonly seconds: number;
}

interface Generator {
  randomRailroad(seed: number, options: object): { document: object };
}

function play(scenario: Scenario): Row {
  const setup = (control: Setup['control']): Setup => ({ seed: scenario.seed, control, unattended: 'pause' });
  const [office, field] = (['office', 'field'] as const).map(
    (control) => playOffline(scenario, setup(control), []).result.delayMinutes,
  );
  const began = performance.now();
  const { result } = playRelieved(scenario, setup('relief'));
  if (result.outcome !== 'finished') throw new Error(`The relief did not finish ${scenario.name}.`);
  return { office, field, relief: result.delayMinutes, seconds: (performance.now() - began) / 1000 };
}

/** The share is of the better of the two in each game, which is harder to beat than the better total. */
function cells(name: string, rows: readonly Row[]): string[] {
  const total = (of: (row: Row) => number): number => rows.reduce((sum, row) => sum + of(row), 0);
  const [office, field, relief] = (['office', 'field', 'relief'] as const).map((key) => total((row) => row[key]));
  const share = relief / total((row) => Math.min(row.office, row.field));
  const seconds = total((row) => row.seconds).toFixed(1);
  return [name, whole(office), whole(field), whole(relief), `${Math.round(100 * share)}%`, seconds];
}

function bundled(): string[][] {
  const ids = readdirSync(new URL('scenarios/', ROOT)).flatMap((file) => /^(.+)\.yaml$/.exec(file)?.[1] ?? []);
  const rows = ids.sort().map((id) => play(compile({ extends: id })));
  return [...rows.map((row, index) => cells(`\`${ids[index]}\``, [row])), cells('All', rows)];
}

/** The railroads are those of the tests of automatic meets. Their generator is not built, so Vite loads it. */
async function random(): Promise<string[][]> {
  const path = (file: string): string => fileURLToPath(new URL(file, ROOT));
  const { module } = await runnerImport<Generator>(path('libs/game/src/testing/random.ts'), {
    resolve: { alias: { '@highball/scenario': path('libs/scenario/src/index.ts') } },
  });
  const games = Array.from({ length: RANDOM_CASES }, (_, index) => {
    const scenario = compile(module.randomRailroad(index + 1, { singleTrack: true, trains: 14 }).document);
    return { sidings: scenario.graph.places.filter(({ kind }) => kind === 'siding').length, ...play(scenario) };
  });
  const groups = SIDINGS.map(({ name, least, most }) => {
    const some = games.filter(({ sidings }) => least <= sidings && sidings <= most);
    return cells(`${name} (${some.length} lines)`, some);
  });
  return [...groups, cells('All', games)];
}

await new Command('npm run bench:relief --')
  .addArgument(new Argument('[part]').choices(['bundled', 'random']))
  .action(async (part: string | undefined) => {
    const headings = ['`office`', '`field`', '`relief`', 'Share', 'Seconds'];
    if (part !== 'random') console.log(table(['Scenario', ...headings], bundled()), '\n');
    if (part !== 'bundled') console.log(table(['Sidings', ...headings], await random()));
  })
  .parseAsync();
