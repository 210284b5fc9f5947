import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { checkSolution, type Solution } from '@highball/planner';
import { readProblem } from './samples.js';

const HIGHBALL = fileURLToPath(new URL('../../apps/cli/src/main.js', import.meta.url));
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export interface Run {
  cost: number;
  /** For the whole process, from start to exit. */
  seconds: number;
  megabytes: number;
}

export function runPlanner(problem: string, ...options: string[]): Run {
  return run(problem, [HIGHBALL, 'solve', problem, ...options]);
}

export function runBaseline(script: string, problem: string, seconds: number): Run {
  return run(problem, [script, problem, String(seconds)]);
}

function run(problem: string, args: string[]): Run {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  const solution = JSON.parse(stdout) as Solution;
  const fault = checkSolution(readProblem(problem), solution);
  if (fault) throw new Error(`${args.join(' ')} gave an invalid plan. ${fault}`);
  const kilobytes = Number(stderr.trimEnd().split('\n').at(-1));
  return { cost: solution.objective_value, seconds, megabytes: Math.round(kilobytes / 1024) };
}
