import type { Setup } from '@highball/protocol';
import type { RailroadState } from '@highball/railroad';
import type { Scenario, Seconds } from '@highball/scenario';
import type { Ending } from './score/result.js';
import { initialAcceptance, type AcceptanceState } from './staffing/acceptance.js';
import { initialRoster, type RosterState } from './staffing/roster.js';
import type { Transfer } from './staffing/transfer.js';

/** Names the simulation's behaviour. Raise it with any change that gives the same commands another result. */
export const RULES = 1;

export interface GameState {
  roster: RosterState;
  acceptance: AcceptanceState;
  /** By territory. */
  transfers: (Transfer | null)[];
  /** Whether the relief dispatcher has given a command, or held a territory while time ran. */
  assisted: boolean;
  /** The last second at which anything happened. */
  lastActive: Seconds;
  ending: Ending | null;
}

/** Plain data, fit for JSON. */
export interface GameSnapshot {
  readonly rules: number;
  readonly setup: Setup;
  readonly t: Seconds;
  readonly game: GameState;
  readonly railroad: RailroadState;
}

export function initialGame(scenario: Scenario): GameState {
  return {
    roster: initialRoster(scenario),
    acceptance: initialAcceptance(scenario),
    transfers: scenario.territories.map(() => null),
    assisted: false,
    lastActive: 0,
    ending: null,
  };
}
