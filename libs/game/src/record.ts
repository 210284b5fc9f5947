import { resultSchema, type Entry, type GameRecord, type Result, type Setup } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import { playOffline } from './offline.js';
import { RULES } from './state.js';

export function makeRecord(scenario: Scenario, setup: Setup, entries: readonly Entry[], result: Result): GameRecord {
  const { seed, control, unattended } = setup;
  return {
    format: 1,
    scenario: scenario.document,
    seed,
    control,
    unattended,
    rules: RULES,
    commands: [...entries],
    result,
  };
}

export interface Replay {
  readonly result: Result;
  /** Under `older-rules` and `newer-rules` a difference proves nothing, since this build cannot play by the record's. */
  readonly verdict: 'matches' | 'differs' | 'older-rules' | 'newer-rules';
}

/** Plays a record again, and compares the result with the one that it claims. */
export function replay(scenario: Scenario, record: GameRecord): Replay {
  const { seed, control, unattended, rules, commands } = record;
  const { result, entries } = playOffline(scenario, { seed, control, unattended }, commands);
  // The schema puts the keys of both in one order.
  const [found, claimed] = [result, record.result].map((each) => JSON.stringify(resultSchema.parse(each)));
  if (rules !== RULES) return { result, verdict: rules < RULES ? 'older-rules' : 'newer-rules' };
  return { result, verdict: found === claimed && entries.length === commands.length ? 'matches' : 'differs' };
}
