// Injects faults into live sessions, and checks that the promise holds. Usage: npm run bench:faults -- [OPTIONS]
import { appendFileSync } from 'node:fs';
import { Command } from 'commander';
import { audit, type Audit } from './audit.js';
import { Chance } from './chance.js';
import { Crowd } from './crowd.js';
import { ALONE, AMONG_MANY, type Fault, type Stage } from './faults.js';
import { Site } from './site.js';
import { inject, inTime, type Recovery } from './trial.js';

/** The bundled scenarios that are played at one sitting. */
const SHIFTS = [
  ...['first-meet', 'scioto-first-trick', 'buchanan-tunnel', 'shenandoah-lofton'],
  ...['seaboard-storm', 'paulista-line-break', 'automatic-500-night', 'lake-shore-snow'],
];
const FINISH_MS = 900_000;

const options = new Command('bench:faults')
  .option('--sessions <n>', 'how many are live at a time', Number, 200)
  .option('--faults <n>', 'how many, of each kind in turn', Number, 100)
  .option('--seed <n>', 'for the commands, and the faults and their moments', Number, 1)
  .option('--scenarios <ids...>', 'bundled scenarios', SHIFTS)
  .option('--speed <n>', 'of every session', Number)
  .option('--only <text>', 'only the faults with this in their names', '')
  .option('--log <file>', "where the servers' logs go")
  .option('--json', 'print JSON')
  .parse()
  .opts<{
    sessions: number;
    faults: number;
    seed: number;
    scenarios: string[];
    speed?: number;
    only: string;
    log?: string;
    json?: true;
  }>();

const kinds = [...AMONG_MANY, ...ALONE].filter(({ name }) => name.includes(options.only));

async function injectAll(faults: Fault[], stage: Stage): Promise<Recovery[]> {
  const recoveries: Recovery[] = [];
  for (const fault of stage.chance.shuffled(faults)) {
    const recovery = await inject(fault, stage);
    const { seconds, resumed, secondsBetween } = recovery;
    const between = secondsBetween === undefined ? '' : `, each within ${secondsBetween.toFixed(2)} s`;
    console.error(`${fault.name}: ${seconds.toFixed(2)} s, ${resumed} sessions resumed${between}`);
    recoveries.push(recovery);
  }
  return recoveries;
}

async function run(site: Site): Promise<{ recoveries: Recovery[] } & Audit> {
  const chance = new Chance(options.seed);
  const faults = Array.from({ length: options.faults }, (_, index) => kinds[index % kinds.length]);
  await site.startMany();
  const stage = { site, chance, crowd: new Crowd(site.urls, options.scenarios, options.speed, chance.fork()) };
  await stage.crowd.gather(options.sessions);
  console.error(`Sessions on each worker: ${(await site.loads()).join(', ')}`);

  const alone = faults.filter((fault) => ALONE.includes(fault));
  const recoveries = await injectAll(
    faults.filter((fault) => !alone.includes(fault)),
    stage,
  );
  if (alone.length > 0) {
    await site.stopMany();
    await site.startSingle();
    await inTime(Promise.all(stage.crowd.live.map((each) => each.giveCommand())), 'Moving to one process');
    recoveries.push(...(await injectAll(alone, stage)));
  }
  await inTime(stage.crowd.finish(), 'Finishing', FINISH_MS);
  return { recoveries, ...(await audit(stage.crowd.all, site)) };
}

function print({ recoveries, breaches, ...total }: { recoveries: Recovery[] } & Audit): void {
  console.log(
    '| Fault | Times | Most sessions resumed | Median, s | Worst, s | Bar, s |\n| --- | --- | --- | --- | --- | --- |',
  );
  for (const { name, bar } of kinds) {
    const own = recoveries.filter(({ fault }) => fault === name);
    if (own.length === 0) continue;
    const times = own.map(({ seconds }) => seconds).sort((a, b) => a - b);
    const [median, worst] = [times[Math.floor(times.length / 2)], Math.max(...times)].map((s) => s.toFixed(2));
    const missed = times.filter((seconds) => bar && seconds > bar).length;
    const verdict = missed > 0 ? `${bar}, missed ${missed} times` : (bar ?? '');
    const resumed = Math.max(...own.map((each) => each.resumed));
    console.log(`| ${name} | ${own.length} | ${resumed} | ${median} | ${worst} | ${verdict} |`);
  }
  const gaps = recoveries.flatMap(({ secondsBetween }) => secondsBetween ?? []);
  if (gaps.length > 0)
    console.log(`\nAt SIGTERM no session was between workers for over ${Math.max(...gaps).toFixed(2)} s.`);
  console.log(
    `\n${total.sessions} sessions: ${total.finished} finished, with ${total.scores} scores, and ${total.failed} failed.`,
    `${total.commands} acknowledged commands and ${total.views} views checked: ${breaches.length} breaches.`,
  );
  for (const breach of breaches) console.log(breach);
}

const site = new Site((line) => options.log && appendFileSync(options.log, `${line}\n`));
const leave = (status: number): Promise<never> => site.remove().then(() => process.exit(status));
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void leave(1));
try {
  const report = await run(site);
  if (options.json) console.log(JSON.stringify(report));
  else print(report);
  await leave(report.breaches.length > 0 ? 1 : 0);
} catch (error) {
  console.error(error);
  await leave(1);
}
