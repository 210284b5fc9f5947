import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { checkSolution, type Solution } from '@highball/planner';
import { readProblem } from './samples.js';

const HIGHBALL = fileURLToPath(new URL('../../apps/cli/src/main.js', import.meta.url));
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

export interface Run {
  cost: number;
  /** For the whole process, from start to exit. */
  seconds: number;
  /** Less than `seconds` if the machine is busy with other work. */
  cpuSeconds: number;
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
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_USAGE, ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  const solution = JSON.parse(stdout) as Solution;
  const fault = checkSolution(readProblem(problem), solution);
  if (fault) throw new Error(`${args.join(' ')} gave an invalid plan. ${fault}`);
  const usage = JSON.parse(stderr.trimEnd().split('\n').at(-1)!) as NodeJS.ResourceUsage;
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { cost: solution.objective_value, seconds, cpuSeconds, megabytes: Math.round(usage.maxRSS / 1024) };
}
