import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, Command, Option } from 'commander';
import { mean } from '../history/figures.js';
import { runBaseline, runPlanner, type Run } from './runs.js';
import { FAMILIES, readProblem, samplesIn, stacked, type Family, type Sample } from './samples.js';

// Runs `highball solve` on each DISPLIB sample, one process at a time, and checks every plan.

const FIRST_PLAN = 'first-plan';
const FIRST_PLAN_BARS = [
  { trains: 50, seconds: 0.5 },
  { trains: 500, seconds: 2 },
];
const MOST_MEGABYTES = 1024;
const FIRST_PLAN_RUNS = 5;

interface Options {
  seed: string;
  baseline?: string;
}

type Row = Record<string, string | number | boolean>;

function percentAbove(cost: number, bestKnown: number): number {
  return cost === bestKnown ? 0 : 100 * (cost / bestKnown - 1);
}

function signed(percent: number): string {
  return `${percent > 0 ? '+' : ''}${percent.toFixed(2)}%`;
}

function median(values: number[]): number {
  return values.sort((one, other) => one - other)[values.length >> 1];
}

function describe({ cost, cpuSeconds }: Run, { bestKnown }: Sample): string {
  return `${cost} (${signed(percentAbove(cost, bestKnown))}) in ${cpuSeconds.toFixed(1)} s of CPU`;
}

function measureFamily({ name, seconds, bar }: Family, samples: Sample[], { seed, baseline }: Options): Row {
  const ours: number[] = [];
  const theirs: number[] = [];
  let megabytes = 0;
  for (const sample of samples) {
    const run = runPlanner(sample.path, '--seconds', String(seconds), '--seed', seed);
    const rival = name === 'wab' && baseline ? runBaseline(baseline, sample.path, seconds) : undefined;
    ours.push(percentAbove(run.cost, sample.bestKnown));
    if (rival) theirs.push(percentAbove(rival.cost, sample.bestKnown));
    megabytes = Math.max(megabytes, run.megabytes);
    const beside = rival ? `; baseline ${describe(rival, sample)}` : '';
    console.log(`${sample.name}, best known ${sample.bestKnown}: ${describe(run, sample)}${beside}`);
  }
  return {
    family: name,
    problems: samples.length,
    seconds,
    mean: signed(mean(ours)),
    worst: signed(Math.max(...ours)),
    baseline: theirs.length > 0 ? signed(mean(theirs)) : '',
    'peak MB': megabytes,
    bar: signed(bar),
    met: mean(ours) <= bar && !(mean(ours) > mean(theirs)) && megabytes < MOST_MEGABYTES,
  };
}

/** Stacks or trims the largest problem of a family to each size that has a bar. */
function measureFirstPlans(sample: Sample, folder: string): Row[] {
  return FIRST_PLAN_BARS.map(({ trains, seconds }) => {
    const path = join(folder, 'stacked.json');
    writeFileSync(path, JSON.stringify(stacked(readProblem(sample.path), trains)));
    const runs = Array.from({ length: FIRST_PLAN_RUNS }, () => runPlanner(path, '--moves', '0'));
    const taken = median(runs.map((run) => run.seconds));
    const megabytes = Math.max(...runs.map((run) => run.megabytes));
    const met = taken <= seconds && megabytes < MOST_MEGABYTES;
    return {
      from: sample.name,
      trains,
      'median s': taken.toFixed(2),
      'CPU s': median(runs.map((run) => run.cpuSeconds)).toFixed(2),
      'peak MB': megabytes,
      'bar s': seconds,
      met,
    };
  });
}

function benchmark(picked: string[], options: Options): void {
  const data = process.env.HIGHBALL_DATA;
  if (!data) return console.log('Skipped: set HIGHBALL_DATA to a folder that holds displib/. See docs/planner.md.');
  const samples = samplesIn(data);
  const samplesOf = (family: string): Sample[] => samples.filter(({ name }) => name.startsWith(`${family}_`));
  const isPicked = (name: string): boolean => picked.length === 0 || picked.includes(name);
  console.log(`Node ${process.version} on ${cpus()[0].model}`);

  const families = FAMILIES.filter(({ name }) => isPicked(name) && samplesOf(name).length > 0);
  const costs = families.map((family) => measureFamily(family, samplesOf(family.name), options));
  if (costs.length > 0) console.table(costs);

  const folder = mkdtempSync(join(tmpdir(), 'highball-bench-'));
  try {
    const largest = ['wab', 'nor5'].flatMap(
      (name) => samplesOf(name).sort((one, other) => other.trains - one.trains)[0] ?? [],
    );
    const firstPlans = isPicked(FIRST_PLAN) ? largest.flatMap((sample) => measureFirstPlans(sample, folder)) : [];
    if (firstPlans.length > 0) console.table(firstPlans);
    if ([...costs, ...firstPlans].some(({ met }) => !met)) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

new Command('npm run bench:planner --')
  .addArgument(
    new Argument('[parts...]', 'what to measure (default: all)').choices([
      ...FAMILIES.map(({ name }) => name),
      FIRST_PLAN,
    ]),
  )
  .option('--seed <number>', 'the seed for the planner', '1')
  .addOption(
    new Option('--baseline <script>', 'a solver to compare on wab: node SCRIPT PROBLEM SECONDS').env(
      'HIGHBALL_BASELINE',
    ),
  )
  .action(benchmark)
  .parse();
