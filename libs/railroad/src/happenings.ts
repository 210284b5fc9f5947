import type { Command } from '@highball/protocol';
import type { SwitchPosition } from '@highball/scenario';
import type { Mode } from './field/state.js';

/** What really happened, for traces and tests. Players never see these. */
export type Happening =
  | { type: 'departed' | 'arrived' | 'stalled' | 'reversed' | 'train-stop'; train: string }
  | { type: 'became'; train: string; as: string }
  | { type: 'spur'; train: string; spur: string; move: 'in' | 'out' }
  | { type: 'order-delivered'; train: string; order: number; at: string | null }
  | { type: 'flagging'; train: string; against: string }
  | { type: 'transfer'; point: string; to: Mode }
  | { type: 'contact'; point: string; state: 'lost' | 'restored' }
  | { type: 'indication'; point: string; seconds: number }
  | { type: 'maintainer'; point: string; state: 'called' | 'arrived' }
  | { type: 'signal-passed'; train: string; signal: string; aspect: string; cause?: PassingCause }
  | { type: 'signal'; signal: string; aspect: string }
  | { type: 'switch'; point: string; switch: string; position: SwitchPosition | 'moving' }
  | { type: 'bell'; kind: 'single-stroke' | 'vibrating' | 'os'; point: string; train: string }
  | { type: 'disruption'; id: string; kind: string; state: 'began' | 'ended' }
  | { type: 'automatic'; territory: string; command: Command }
  | { type: 'local'; point: string; command: Command };

/** Why a train passed a signal that did not show proceed. */
export type PassingCause = 'stopped-first' | 'grade-signal' | 'authorized' | 'overrun';

/** Undefined when nobody is listening, so that nothing is built for nobody. */
export type Witness = ((happening: Happening) => void) | undefined;
