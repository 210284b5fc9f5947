import { HighballError, type Par, type ParQuery, type ParScore } from '@highball/client';
import { client } from '../account/player.js';
import { useLoaded } from '../page/loading.js';
import { minutes } from '../page/words.js';

export const PAR_POLL_MS = 1500;
export const PAR_MEANING = 'Par is the score of the relief dispatcher, the computer, with the same trains and mishaps.';

/** Par as far as it is known. With no score and none pending, there will be none. */
export interface ParSoFar {
  readonly score: ParScore | null;
  readonly isPending: boolean;
}

/** Has par played, if it has not been. Someone invited to a private scenario may not ask. */
export async function askForPar(scenario: string, query: ParQuery): Promise<ParSoFar> {
  const par = await client.par(scenario, query).catch((error: unknown): Par | undefined => {
    if (error instanceof HighballError && error.code === 'not-found') return undefined;
    throw error;
  });
  return { score: par?.score ?? null, isPending: par?.status === 'pending' };
}

/** A version's par: the one that is known already, or else the one that is watched for. With no version, nothing is asked. */
export function usePar(scenario: string, version: number | undefined, known: ParScore | null): ParSoFar {
  const wanted = known ? undefined : version;
  const asked = useLoaded(async () => (wanted ? askForPar(scenario, { version }) : undefined), [scenario, wanted], {
    every: PAR_POLL_MS,
    until: (par) => !par?.isPending,
  });
  return asked.value ?? { score: known, isPending: !known };
}

export function parWords({ score, isPending }: ParSoFar): string {
  if (score) return `${minutes(score.delayMinutes)} min`;
  return isPending ? 'being worked out…' : 'not available';
}

/** Of the two as they are shown, so that the figures agree. */
export function overPar(delayMinutes: number, par: ParScore): number {
  return (Math.round(delayMinutes * 10) - Math.round(par.delayMinutes * 10)) / 10;
}
