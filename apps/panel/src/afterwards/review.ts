import type { Debrief, Session } from '@highball/client';
import { client, player } from '../account/player.js';
import { useLoaded, type Loaded } from '../page/loading.js';
import { askForPar, PAR_POLL_MS, type ParSoFar } from './par.js';

/** What there is to say of a game that is over. One that was abandoned has no debrief. */
export interface Review {
  readonly session: Session;
  readonly debrief: Debrief | undefined;
  readonly par: ParSoFar;
}

export type Moment = Debrief['moments'][number];

/** Loads it, and again until par has come. */
export function useReview(id: string, invitation: string | undefined): Loaded<Review> {
  return useLoaded(() => review(id, invitation), [id, player.value], {
    every: PAR_POLL_MS,
    until: ({ par }) => !par.isPending,
  });
}

async function review(id: string, invitation: string | undefined): Promise<Review> {
  let session = await client.session(id, invitation);
  const { scenario, version, seed, result } = session;
  let isPending = false;
  if (result && !session.par) {
    const par = await askForPar(scenario, { version, seed });
    isPending = par.isPending;
    // That is par under today's rules. Only the session knows whether those were its own.
    if (par.score) session = await client.session(id, invitation);
  }
  const debrief = result ? await client.debrief(id, invitation) : undefined;
  return { session, debrief, par: { score: session.par, isPending } };
}

export function whatParDid({ par }: Moment, { isPending }: ParSoFar): string {
  return par?.text ?? (isPending ? 'Par is being worked out…' : 'There is no par for this game.');
}
