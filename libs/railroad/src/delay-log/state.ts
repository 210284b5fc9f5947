import type { Cause } from '@highball/protocol';
import type { Microns, PlaceId, Scenario, Seconds, SignalId, TrainId } from '@highball/scenario';

export interface Blame {
  readonly cause: Cause;
  readonly at: PlaceId;
  readonly train: TrainId | null;
  readonly disruption: number | null;
}

/** When and where something began for a train: `along` its way from the last of the `stops` that it had made. */
export interface Mark {
  readonly t: Seconds;
  readonly stops: number;
  readonly along: Microns;
}

/** A train is kept from a signal, or in a yard or a spur. It need not have slowed for it yet. */
export interface Hold {
  /** Null in a yard or a spur. */
  readonly signal: SignalId | null;
  /** What stood in the way, from each mark on. */
  readonly reasons: (Mark & { readonly blame: Blame })[];
  /** When the train came to a stand for it. */
  stood: Seconds | null;
  ended: Mark | null;
  /** Whether it has ever been what set the train's speed. */
  felt: boolean;
}

/**
 * What last set a train's speed, from this mark on: a blame, or the index of a hold, or null for what would have set it
 * on its unimpeded run too. It stays while the train gathers speed again.
 */
export interface Spell extends Mark {
  readonly by: Blame | number | null;
}

export interface TrainLog {
  /** Its distance from its last stop, but for how far its head is into its leg. */
  odometer: Microns;
  lastSignal: SignalId | null;
  readonly spells: Spell[];
  /** Only the last can be open. */
  readonly holds: Hold[];
}

/** Two trains got by each other, with one of them in a siding. */
export interface Encounter {
  readonly kind: 'meet' | 'pass';
  readonly t: Seconds;
  readonly at: PlaceId;
  readonly siding: TrainId;
  readonly main: TrainId;
}

export interface DelayLogState {
  readonly trains: TrainLog[];
  readonly encounters: Encounter[];
  /** The trains whose holds are to be looked at, once all else in this instant has happened. */
  readonly stale: TrainId[];
}

export function initialDelayLog({ trains }: Scenario): DelayLogState {
  return {
    trains: trains.map(() => ({ odometer: 0, lastSignal: null, spells: [], holds: [] })),
    encounters: [],
    stale: [],
  };
}

export function blame(
  cause: Cause,
  at: PlaceId,
  train: TrainId | null = null,
  disruption: number | null = null,
): Blame {
  return { cause, at, train, disruption };
}

export function isSameBlame(one: Blame, other: Blame): boolean {
  return (
    one.cause === other.cause && one.at === other.at && one.train === other.train && one.disruption === other.disruption
  );
}

export function openHold({ holds }: TrainLog): Hold | undefined {
  const hold = holds.at(-1);
  return hold?.ended === null ? hold : undefined;
}
