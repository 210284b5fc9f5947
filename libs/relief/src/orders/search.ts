import { Chance } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';
import type { Cast } from './rehearsal/cast.js';
import type { Party } from './rehearsal/party.js';

const TRIALS_FOR_A_MEET = 12;
/** A rehearsal takes longer the more meets it has, so a crowded section gets fewer: this many meets in all. */
const MOST_MEETS_REHEARSED = 20_000;
/** Some trials also leave open the meets that were settled this shortly before the one that is changed. */
const JUST_BEFORE: Seconds = 1800;

/**
 * Whether a crew goes on ahead of a regular train can turn on a minute, and the wrong guess can end in a deadlock. So meets
 * are also rehearsed with the crews' reckoning out by this much either way, and bear this share of the worse outcome.
 */
const DOUBT: Seconds = 300;
const RISK = 0.6;

/** One meet, as it came out in a rehearsal or is wished for the next. */
export interface Choice {
  /** Its number in the passage of the encounter's train `one`. */
  readonly place: number;
  readonly oneTakesSiding: boolean;
  readonly settledAt: Seconds;
}

/** By encounter. Where there is no choice, the rehearsal makes one by a rule of thumb. */
export type Choices = readonly (Choice | undefined)[];

/**
 * Looks for better meets: changes one, leaves some of the later ones open, rehearses, and keeps the outcome if it is no
 * worse. Of starts that cost the same it keeps the last. It ends with the cast as the best rehearsal left it.
 */
export function search(cast: Cast, starts: readonly Choices[], effort: number, seed: number): void {
  const chance = new Chance(seed, 'meets');
  let best = { cost: Infinity, wishes: starts[0], outcome: starts[0], movable: [] as number[] };
  const tryOut = (wishes: Choices): void => {
    wish(cast, wishes);
    const likely = cast.cost();
    if (likely > best.cost) return;
    const outcome = cast.meets.map(outcomeOf);
    wish(cast, outcome);
    const cost = likely + RISK * (Math.max(likely, cast.costIf(DOUBT), cast.costIf(0 - DOUBT)) - likely);
    if (cost > best.cost) return;
    const movable = [...outcome.keys()].filter((index) => outcome[index] && cast.meets[index].encounter.isOpen);
    best = { cost, wishes, outcome, movable };
  };
  starts.forEach(tryOut);
  const most = MOST_MEETS_REHEARSED / cast.meets.length;
  for (let trial = 0; trial < effort * Math.min(most, best.movable.length * TRIALS_FOR_A_MEET); trial++)
    tryOut(changed(cast, best.outcome, best.movable[Math.floor(chance.next() * best.movable.length)], chance));
  wish(cast, best.wishes);
  cast.cost();
}

/** With one meet changed, and the later ones left open: all of them, those of the same two trains, or none. */
function changed({ meets }: Cast, choices: Choices, index: number, chance: Chance): Choices {
  const { runs } = meets[index].encounter;
  const since = choices[index]!.settledAt - (chance.next() < 0.3 ? JUST_BEFORE : 0);
  const reach = chance.next();
  const isLeftOpen = ({ encounter: { one, other } }: Party): boolean =>
    reach < 0.4 || (reach < 0.8 && (runs.includes(one) || runs.includes(other)));
  return choices.map((choice, each) => {
    if (each === index) return another(choice!, chance);
    return choice && choice.settledAt >= since && isLeftOpen(meets[each]) ? undefined : choice;
  });
}

/** The other train in the siding, a place or two further either way, or whatever the rule of thumb says. */
function another({ place, oneTakesSiding, settledAt }: Choice, chance: Chance): Choice | undefined {
  const kind = chance.next();
  if (kind < 0.12) return { place, oneTakesSiding: !oneTakesSiding, settledAt };
  if (kind > 0.9) return undefined;
  const isNearerOne = chance.next() < 0.5;
  const step = (isNearerOne ? -1 : 1) * (kind < 0.75 ? 1 : 2);
  // The train that now has less far to go is likely to be there first.
  return { place: Math.max(0, place + step), oneTakesSiding: isNearerOne === chance.next() < 0.85, settledAt };
}

function wish(cast: Cast, wishes: Choices): void {
  cast.meets.forEach((party, index) => {
    const choice = wishes[index];
    party.wish = choice ? choice.place : -1;
    party.opposite.wish = choice ? Math.max(0, party.sum - choice.place) : -1;
    party.wishesSiding = choice?.oneTakesSiding === true;
    party.opposite.wishesSiding = choice?.oneTakesSiding === false;
  });
}

function outcomeOf({ through, takesSiding, settledAt }: Party): Choice | undefined {
  return settledAt < Infinity ? { place: through, oneTakesSiding: takesSiding, settledAt } : undefined;
}
