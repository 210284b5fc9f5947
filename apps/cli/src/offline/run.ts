import { makeRecord, playOffline } from '@highball/game';
import type { Control, Setup } from '@highball/protocol';
import { clockTime } from '@highball/scenario';
import { JsonLinesFile, requireApart } from './files.js';
import { readScenarioFile, scenarioOrFailure } from './scenario-file.js';
import { printResult } from './train-sheet.js';

export interface RunOptions {
  seed?: number;
  control: Control;
  commands?: string;
  trace?: string;
  record?: string;
  json?: boolean;
}

export async function run(name: string, options: RunOptions): Promise<void> {
  const scenario = scenarioOrFailure(readScenarioFile(name), name);
  // Building the schemas of commands would be a tenth of a short run.
  const commands =
    options.commands === undefined ? [] : (await import('./commands-file.js')).readCommands(options.commands);
  requireApart([name, options.commands], [options.trace, options.record]);
  const [trace, record] = [options.trace, options.record].map((path) =>
    path === undefined ? undefined : new JsonLinesFile(path),
  );
  const setup: Setup = { seed: options.seed ?? scenario.seed, control: options.control, unattended: 'pause' };

  const { result, entries } = playOffline(scenario, setup, commands, {
    trace: trace && ((line) => trace.write(line)),
    refused: ({ t }, message) => console.error(`Refused at ${clockTime(t, scenario.start)} (t=${t}): ${message}`),
  });
  trace?.close();
  record?.write(makeRecord(scenario, setup, entries, result));
  record?.close();
  printResult(result, scenario, options.json);
}
