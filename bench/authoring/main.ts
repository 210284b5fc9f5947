import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportTimetable, tidyYaml } from '@highball/importers';
import { checkScenario } from '@highball/scenario';
import { suburban } from './suburban.js';

// Times what an author waits for, each as a whole process, and fails if 1,500 trains take more than is promised.

const RUNS = 3;
const SIZES = [1, 150, 500, 1500, 5000];
const PROMISED = { trains: 1500, seconds: 5, megabytes: 500 };
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

interface Cost {
  readonly seconds: number;
  readonly cpu: number;
  readonly megabytes: number;
}

/** The median of a few runs. */
function measure(args: readonly string[], status: number): Cost {
  const runs = Array.from({ length: RUNS }, () => {
    const started = performance.now();
    const command = ['--import', REPORT_USAGE, 'bin/highball.js', ...args];
    const ended = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: Infinity });
    if (ended.status !== status) throw new Error(`highball ${args.join(' ')}: ${ended.stderr}`);
    if (ended.stdout.includes('[not-tried]')) throw new Error('Some trains were not tried for warnings.');
    const usage = JSON.parse(ended.stderr.trimEnd().split('\n').at(-1)!) as NodeJS.ResourceUsage;
    const cpu = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
    return { seconds: (performance.now() - started) / 1000, cpu, megabytes: usage.maxRSS / 1024 };
  });
  return runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
}

/** Each with the file that it reads, the command, and the status that it should end with. */
function tasksFor(trains: number, folder: string): [task: string, file: string, args: string[], status: number][] {
  const save = (name: string, contents: string | Uint8Array): string => {
    writeFileSync(join(folder, name), contents);
    return join(folder, name);
  };
  const document = suburban(trains);
  const reading = checkScenario(document);
  if (!reading.ok) throw new Error(reading.problems[0].message);
  const text = tidyYaml(document);
  const sound = save('sound.yaml', text);
  const faulty = save('faulty.yaml', text.replace('hours:', 'huors:').replace('to: coast', 'to: caost'));
  const railroad = save('railroad.yaml', tidyYaml(suburban(1)));
  const imports = (['csv', 'xlsx'] as const).map((format): ReturnType<typeof tasksFor>[number] => {
    const file = save(`timetable.${format}`, exportTimetable(reading.scenario, { format, rows: 'stops' }));
    return [`import ${format}`, file, ['import', 'timetable', file, '--into', railroad], 0];
  });
  return [
    ['validate', sound, ['validate', sound], 0],
    ['validate, two slips', faulty, ['validate', faulty], 1],
    ...imports,
  ];
}

const folder = mkdtempSync(join(tmpdir(), 'highball-bench-'));
try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, median of ${RUNS} runs`);
  const costs = new Map<string, Cost>();
  const rows = SIZES.flatMap((trains) =>
    tasksFor(trains, folder).map(([task, file, args, status]) => {
      const cost = measure(args, status);
      costs.set(`${task}/${trains}`, cost);
      const tenth = costs.get(`${task}/${trains / 10}`);
      const isOver =
        trains === PROMISED.trains && (cost.seconds > PROMISED.seconds || cost.megabytes > PROMISED.megabytes);
      if (isOver) process.exitCode = 1;
      return {
        task,
        trains,
        'input MB': (statSync(file).size / 1024 / 1024).toFixed(1),
        s: cost.seconds.toFixed(2) + (isOver ? ' (over)' : ''),
        'CPU s': cost.cpu.toFixed(2),
        'peak MB': Math.round(cost.megabytes),
        '× a tenth': tenth ? (cost.cpu / tenth.cpu).toFixed(1) : '',
      };
    }),
  );
  console.table(rows.sort((a, b) => a.task.localeCompare(b.task)));
} finally {
  rmSync(folder, { recursive: true });
}
