import { replay as playAgain, RULES, type Replay } from '@highball/game';
import { keptRecordSchema, type KeptRecord, type Result } from '@highball/protocol';
import { checkScenario } from '@highball/scenario';
import { Failure } from '../failure.js';
import { readText } from './files.js';
import { parseJson } from './json.js';
import { parFor, type ParOptions } from './par.js';
import { scenarioOrFailure } from './scenario-file.js';
import { printResult } from './train-sheet.js';

const MAX_BYTES = 128 * 1024 * 1024;

export async function replay(path: string, options: ParOptions): Promise<void> {
  const parsed = parseJson(readText(path, MAX_BYTES, 'a record'), keptRecordSchema, path);
  if ('problems' in parsed) throw new Failure([`${path} is not a record of a game.`, ...parsed.problems].join('\n'));
  const record = parsed.value;
  if (record.commands.some(({ t }, index) => index > 0 && t < record.commands[index - 1].t)) {
    throw new Failure(`${path} is damaged: its commands are not in order of time.`);
  }
  const scenario = scenarioOrFailure(checkScenario(record.scenario), `${path}: scenario`);

  const replayed = playAgain(scenario, record);
  // Checking a record should not wait for the planner unasked.
  const par = options.par ? await parFor(scenario, record.seed, options) : undefined;
  printResult(replayed.result, par, scenario, options);
  if (replayed.verdict !== 'matches') throw new Failure(complaint(replayed, record));
  console.error('The record replays to the result that it claims.');
}

function complaint({ verdict, result }: Replay, record: KeptRecord): string {
  if (!record.result) return 'The record claims no result: its game was stopped by an error on the server.';
  if (verdict !== 'differs') {
    const age = verdict === 'older-rules' ? 'older' : 'newer';
    return `The record was made under ${age} rules (${record.rules}; this version plays by ${RULES}), so it cannot be checked here.`;
  }
  const summary = ({ delayMinutes, stateHash }: Result): string =>
    `${delayMinutes} delay minutes and hash ${stateHash.slice(0, 12)}`;
  return summary(result) === summary(record.result)
    ? 'The record does not match: its commands or the details of its result are not those of this game.'
    : `The record does not match: it claims ${summary(record.result)}, but replays to ${summary(result)}.`;
}
