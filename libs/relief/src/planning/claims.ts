import type { ResourceUse } from '@highball/planner';
import type { Circuit, Lane, Seconds } from '@highball/scenario';
import type { Whereabouts } from '../picture/whereabouts.js';

/** The circuits that someone is on or has been promised, in the order of travel. */
export interface Claim {
  readonly circuits: readonly Circuit[];
  /** Which of them the head is in. Negative for one who has yet to reach the first. */
  readonly head: number;
  /** Of two whose heads are in the same circuit, the lower is ahead. */
  readonly since: Seconds;
}

export function claimOf(train: Whereabouts): Claim {
  const circuitsOf = (lane: Lane | undefined): Circuit[] => lane?.legs.map(({ circuit }) => circuit!) ?? [];
  const lined = train.lined.flatMap((route) => [...route.circuits, ...circuitsOf(route.lane)]);
  if (train.where !== 'road') return { circuits: [...new Set(lined)], head: -1, since: Infinity };
  const here = [...(train.route?.circuits ?? []), ...circuitsOf(train.lane)];
  const ahead = here.slice(here.indexOf(train.cover[0]));
  const circuits = [...new Set([...[...train.cover].reverse(), ...ahead, ...lined])];
  return { circuits, head: train.cover.length - 1, since: train.entered };
}

/**
 * Turns circuits into the planner's resources. Several trains may have a claim to one circuit, as when one follows
 * another, but a resource has a single holder. So such a circuit is a resource for each claimant, in their order.
 * Each holds his own from the start, and needs those of everyone ahead to move onto it. Anyone else needs them all.
 */
export class Claims {
  private readonly queues = new Map<Circuit, Claim[]>();

  constructor(claims: readonly Claim[]) {
    for (const claim of claims)
      for (const circuit of claim.circuits) this.queues.set(circuit, [...(this.queues.get(circuit) ?? []), claim]);
    for (const [circuit, queue] of this.queues) {
      const distance = ({ circuits, head }: Claim): number => circuits.indexOf(circuit) - head;
      queue.sort((a, b) => distance(a) - distance(b) || a.since - b.since || 0);
    }
  }

  /** What keeps a claimant's place. */
  reserving(circuit: Circuit, claim: Claim, release: Seconds): ResourceUse {
    return { resource: nameOf(circuit, this.queues.get(circuit)!.indexOf(claim)), release_time: release };
  }

  /** Adds what it takes to be on a circuit. */
  addUse(uses: ResourceUse[], circuit: Circuit, claim: Claim | undefined, release: Seconds): void {
    const queue = this.queues.get(circuit);
    const place = claim && queue ? queue.indexOf(claim) : -1;
    const count = place >= 0 ? place + 1 : (queue?.length ?? 1);
    for (let each = 0; each < count; each++) uses.push({ resource: nameOf(circuit, each), release_time: release });
  }
}

function nameOf({ id }: Circuit, place: number): string {
  return place === 0 ? id : `${id} ${place}`;
}
