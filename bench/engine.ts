import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Result } from '@highball/protocol';

// Times `highball run` as a whole process, from start to exit.

const RUNS = 7;
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** 164 miles of double track with a crossover every six, and 100 freight trains a day for ten days. */
function busyMainLine(): object {
  const crossovers = Array.from({ length: 27 }, (_, n) => ({ id: `x${n + 1}`, at: 6 * (n + 1), kind: 'crossover' }));
  const trains = Array.from({ length: 1000 }, (_, n) => {
    const minutes = Math.floor(5 + n * 14.4);
    const [from, to] = n % 2 === 0 ? ['west', 'east'] : ['east', 'west'];
    const depart = `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
    return { id: n + 1, consist: 'freight', from, to, depart };
  });
  const places = [{ id: 'west', at: 0, kind: 'terminal' }, ...crossovers, { id: 'east', at: 164, kind: 'terminal' }];
  return {
    format: 1,
    name: 'Busy main line',
    start: '1957-06-03 00:00',
    hours: 250,
    lines: [{ id: 'main', tracks: 2, speed: 60, block: 2, places }],
    consists: { freight: { class: 'freight', length: 3000, weight: 3000, maxSpeed: 60, power: 7000, effort: 240_000 } },
    trains,
  };
}

function measure(name: string, scenario: string): Record<string, string | number> {
  const runs = Array.from({ length: RUNS }, () => {
    const started = performance.now();
    const args = ['--import', REPORT_MEMORY, 'bin/highball.js', 'run', scenario, '--control', 'office', '--json'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
    if (status !== 0) throw new Error(stderr);
    return { seconds: (performance.now() - started) / 1000, kilobytes: Number(stderr), stdout };
  }).sort((a, b) => a.seconds - b.seconds);

  const { trains, outcome } = JSON.parse(runs[0].stdout) as Result;
  const trainSeconds = trains.reduce((sum, { departed, arrived }) => sum + (arrived ?? 0) - (departed ?? 0), 0);
  const median = runs[RUNS >> 1].seconds;
  return {
    scenario: name,
    outcome,
    'median s': median.toFixed(2),
    'range s': `${runs[0].seconds.toFixed(2)} to ${runs[RUNS - 1].seconds.toFixed(2)}`,
    'peak MB': Math.round(Math.max(...runs.map(({ kilobytes }) => kilobytes)) / 1024),
    'train-seconds a second': Math.round(trainSeconds / median),
  };
}

const folder = mkdtempSync(join(tmpdir(), 'highball-bench-'));
try {
  const file = join(folder, 'busy.json');
  writeFileSync(file, JSON.stringify(busyMainLine()));
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${RUNS} runs each`);
  console.table([measure('scioto', 'scioto'), measure('busy main line', file)]);
} finally {
  rmSync(folder, { recursive: true });
}
