import type { Command } from '@highball/protocol';
import type { SwitchPosition } from '@highball/scenario';
import type { Aspect } from './field/aspects.js';

/** What really happened, for traces and tests. Players never see these. */
export type Happening =
  | { type: 'departed' | 'arrived' | 'stalled' | 'reversed'; train: string }
  | { type: 'signal-passed'; train: string; signal: string; aspect: Aspect; cause?: PassingCause }
  | { type: 'signal'; signal: string; aspect: Aspect }
  | { type: 'switch'; point: string; switch: string; position: SwitchPosition | 'moving' }
  | { type: 'bell'; kind: 'single-stroke' | 'vibrating'; point: string; train: string }
  | { type: 'disruption'; id: string; kind: string; state: 'began' | 'ended' }
  | { type: 'automatic'; territory: string; command: Command };

/** Why a train passed a signal that did not show proceed. */
export type PassingCause = 'stopped-first' | 'authorized' | 'overrun';

/** Undefined when nobody is listening, so that nothing is built for nobody. */
export type Witness = ((happening: Happening) => void) | undefined;
