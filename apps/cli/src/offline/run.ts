import { describeLayout, makeRecord, playOffline, type Listeners } from '@highball/game';
import type { Control, Setup } from '@highball/protocol';
import { clockTime } from '@highball/scenario';
import { OutputFile, requireApart } from './files.js';
import { parFor, type ParOptions } from './par.js';
import { withProgress } from './progress.js';
import { readScenarioFile, scenarioOrFailure } from './scenario-file.js';
import { printResult } from './train-sheet.js';

export interface RunOptions extends ParOptions {
  seed?: number;
  control: Control;
  commands?: string;
  trace?: string;
  record?: string;
  graph?: string;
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

  const listeners: Listeners = {
    trace: trace && ((line) => trace.writeJsonLine(line)),
    refused: ({ t }, message) => console.error(`Refused at ${clockTime(t, scenario.start)} (t=${t}): ${message}`),
  };
  const isRelieved = setup.control === 'relief';
  // The planner is loaded only for a game that needs it.
  const play = isRelieved ? (await import('@highball/relief')).playRelieved : playOffline;
  const { result, entries, game } = withProgress(isRelieved && 'The relief dispatcher is playing...', () =>
    play(scenario, setup, commands, listeners),
  );
  trace?.close();
  record?.writeJsonLine(makeRecord(scenario, setup, entries, result));
  record?.close();
  if (graph) {
    const { TrainGraph } = await import('@highball/charts');
    graph.write(new TrainGraph(describeLayout(scenario)).toSvg(game.view(), result.t));
    graph.close();
  }
  const par = isRelieved && commands.length === 0 ? result : await parFor(scenario, setup.seed, options);
  printResult(result, par, scenario, options);
}
