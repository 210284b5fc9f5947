import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '@highball/planner';

export interface Family {
  /** What the names of its problems begin with. */
  name: string;
  seconds: number;
  /** The most that the mean cost may be above the best known, in percent. */
  bar: number;
}

export const FAMILIES: readonly Family[] = [
  { name: 'smi', seconds: 5, bar: 0.5 },
  { name: 'nor1_critical', seconds: 5, bar: 0.5 },
  { name: 'nor2', seconds: 5, bar: 0.5 },
  { name: 'nor3', seconds: 5, bar: 0.5 },
  { name: 'nor1_full', seconds: 30, bar: 0.5 },
  { name: 'nor4', seconds: 30, bar: 0.5 },
  { name: 'swi', seconds: 30, bar: 0 },
  { name: 'wab', seconds: 30, bar: -10 },
  { name: 'nor5', seconds: 60, bar: 25 },
];

export interface Sample {
  name: string;
  path: string;
  trains: number;
  bestKnown: number;
}

/** The problems that `displib/best_known.csv` lists. */
export function samplesIn(data: string): Sample[] {
  const folder = join(data, 'displib');
  const [, ...rows] = readFileSync(join(folder, 'best_known.csv'), 'utf8').trim().split(/\r?\n/);
  return rows.map((row) => {
    const [name, trains, , bestKnown] = row.split(',');
    return {
      name,
      path: join(folder, 'problems', `${name}.json`),
      trains: Number(trains),
      bestKnown: Number(bestKnown),
    };
  });
}

export function readProblem(path: string): Problem {
  return JSON.parse(readFileSync(path, 'utf8')) as Problem;
}

/** The same traffic day after day, until there are so many trains. Those of later days enter from outside. */
export function stacked(problem: Problem, trains: number): Problem {
  const DAY = 86_400;
  const stack: Problem = { trains: [], objective: [] };
  for (let train = 0; train < trains; train++) {
    const model = train % problem.trains.length;
    const shift = Math.floor(train / problem.trains.length) * DAY;
    const operations = problem.trains[model];
    stack.trains.push(
      shift === 0
        ? operations
        : operations.map((each) => ({ ...each, start_lb: (each.start_lb ?? 0) + shift, start_ub: undefined })),
    );
    for (const cost of problem.objective.filter((each) => each.train === model)) {
      stack.objective.push({ ...cost, train, threshold: (cost.threshold ?? 0) + shift });
    }
  }
  return stack;
}
