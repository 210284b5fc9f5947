import { Chance } from '@highball/railroad';
import type { Cast } from './rehearsal/cast.js';
import type { Party } from './rehearsal/party.js';
import { T } from './tuning.js';

/** One meet, as it came out in a rehearsal or is wished for the next. */
export interface Choice {
  /** Its number in the passage of the encounter's train `one`. */
  readonly place: number;
  readonly oneTakesSiding: boolean;
  readonly settledAt: number;
}

/** By encounter. Where there is no choice, the rehearsal makes one by a rule of thumb. */
export type Choices = readonly (Choice | undefined)[];

/**
 * Looks for better meets: moves one, leaves some of the later ones open, rehearses, and keeps the outcome if it is no worse.
 * It ends with the cast as the best rehearsal left it.
 */
export function search(cast: Cast, starts: readonly Choices[], trials: number, seed: number): void {
  const chance = new Chance(seed, 'meets');
  let [best, least]: [Choices, number] = [[], Infinity];
  let wishes: Choices = [];
  const tryOut = (wished: Choices): void => {
    const cost = rehearse(cast, wished);
    if (cost <= least) [best, least, wishes] = [cast.meets.map(outcomeOf), cost, wished];
  };
  starts.forEach(tryOut);
  for (let trial = 0; trial < trials; trial++) {
    const open = cast.meets.flatMap(({ encounter }, index) =>
      best[index] && encounter.from < encounter.to ? index : [],
    );
    if (trial >= open.length * T.each) break;
    tryOut(changed(cast, best, open[Math.floor(chance.next() * open.length)], chance));
  }
  rehearse(cast, wishes);
}

function changed({ meets }: Cast, choices: Choices, index: number, chance: Chance): Choices {
  const { place, oneTakesSiding, settledAt } = choices[index]!;
  const { mover, opposite } = meets[index];
  const kind = chance.next();
  const step = kind < 0.12 ? 0 : (chance.next() < 0.5 ? 1 : -1) * (kind < 0.75 ? 1 : 2);
  const reach = chance.next();
  const isLeftOpen = (other: Party): boolean =>
    reach < 0.4 ||
    (reach < 0.8 && [other.mover, other.opposite.mover].some((each) => each === mover || each === opposite.mover));
  const since = settledAt - (chance.next() < 0.3 ? 1800 : 0);
  return choices.map((choice, each) => {
    if (each === index && kind > 0.9) return undefined;
    if (each === index)
      return {
        place: Math.max(0, place + step),
        oneTakesSiding: step === 0 ? !oneTakesSiding : chance.next() < 0.5 + (step < 0 ? 0.35 : -0.35),
        settledAt,
      };
    return choice && choice.settledAt >= since && isLeftOpen(meets[each]) ? undefined : choice;
  });
}

function rehearse(cast: Cast, wishes: Choices): number {
  for (let index = 0; index < cast.meets.length; index++) {
    const party = cast.meets[index];
    const wish = wishes[index];
    party.wish = wish ? wish.place : -1;
    party.opposite.wish = wish ? Math.max(0, party.sum - wish.place) : -1;
    party.wishesSiding = wish?.oneTakesSiding === true;
    party.opposite.wishesSiding = wish?.oneTakesSiding === false;
  }
  return cast.cost();
}

export function outcomeOf({ through, takesSiding, settledAt }: Party): Choice | undefined {
  return settledAt < Infinity ? { place: through, oneTakesSiding: takesSiding, settledAt } : undefined;
}
