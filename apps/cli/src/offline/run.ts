import { describeLayout, makeRecord, playOffline } from '@highball/game';
import type { Control, Setup } from '@highball/protocol';
import { clockTime } from '@highball/scenario';
import { OutputFile, requireApart } from './files.js';
import { readScenarioFile, scenarioOrFailure } from './scenario-file.js';
import { printResult } from './train-sheet.js';

export interface RunOptions {
  seed?: number;
  control: Control;
  commands?: string;
  trace?: string;
  record?: string;
  graph?: string;
  json?: boolean;
}

export async function run(name: string, options: RunOptions): Promise<void> {
  const scenario = scenarioOrFailure(readScenarioFile(name), name);
  // Building the schemas of commands would be a tenth of a short run.
  const commands =
    options.commands === undefined ? [] : (await import('./commands-file.js')).readCommands(options.commands);
  const outputs = [options.trace, options.record, options.graph];
  requireApart([name, options.commands], outputs);
  const [trace, record, graph] = outputs.map((path) => (path === undefined ? undefined : new OutputFile(path)));
  const setup: Setup = { seed: options.seed ?? scenario.seed, control: options.control, unattended: 'pause' };

  const { result, entries, game } = playOffline(scenario, setup, commands, {
    trace: trace && ((line) => trace.writeJsonLine(line)),
    refused: ({ t }, message) => console.error(`Refused at ${clockTime(t, scenario.start)} (t=${t}): ${message}`),
  });
  trace?.close();
  record?.writeJsonLine(makeRecord(scenario, setup, entries, result));
  record?.close();
  if (graph) {
    const { TrainGraph } = await import('@highball/charts');
    graph.write(new TrainGraph(describeLayout(scenario)).toSvg(game.view(), result.t));
    graph.close();
  }
  printResult(result, scenario, options.json);
}
