import type { Entry, KeptRecord, Result, Setup } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import { isSame } from './is-same.js';
import { playOffline } from './offline.js';
import { RULES } from './state.js';

export function makeRecord<Outcome extends Result | null>(
  scenario: Scenario,
  setup: Setup,
  entries: readonly Entry[],
  result: Outcome,
): KeptRecord & { result: Outcome } {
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
  readonly verdict: 'matches' | 'differs' | 'no-result' | 'older-rules' | 'newer-rules';
}

/** Plays a record again, and compares the result with the one that it claims. */
export function replay(scenario: Scenario, record: KeptRecord): Replay {
  const { seed, control, unattended, rules, commands } = record;
  const { result, entries } = playOffline(scenario, { seed, control, unattended }, commands);
  if (rules !== RULES) return { result, verdict: rules < RULES ? 'older-rules' : 'newer-rules' };
  if (!record.result) return { result, verdict: 'no-result' };
  const claimable = record.result.moments ? result : withoutCauses(result);
  return {
    result,
    verdict: isSame(claimable, record.result) && entries.length === commands.length ? 'matches' : 'differs',
  };
}

/** As an older version, which played by the same rules, gave it. */
function withoutCauses(result: Result): Result {
  const causes = ['meets', 'moments', 'losses', 'account'];
  return JSON.parse(
    JSON.stringify(result, (key, value: unknown) => (causes.includes(key) ? undefined : value)),
  ) as Result;
}
