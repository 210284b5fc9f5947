import type { ScenarioSummary } from '@highball/client';
import { client } from '../account/player.js';
import { startAlone } from '../lobby/new-game.js';
import { go, linkTo } from '../page/address.js';
import { kept } from '../page/kept.js';

interface Trials {
  /** The private scenario that holds each text that is tried, so that no published one changes. */
  readonly copy?: string;
  readonly session?: string;
  /** The address of the text that the session plays. */
  readonly editor?: string;
}

export const trials = kept<Trials>('trials', {}, 'browser');

export function isTestCopy({ id, visibility }: ScenarioSummary): boolean {
  return id === trials.value.copy && visibility === 'private';
}

async function testCopyOf(text: string): Promise<ScenarioSummary> {
  const { items } = await client.scenarios({ mine: 'true', visibility: 'private', limit: 1000 });
  const former = items.find(isTestCopy);
  if (former) return client.reviseScenario(former.id, former.version, text);
  const copy = await client.createScenario(text, 'private');
  trials.value = { ...trials.value, copy: copy.id };
  return copy;
}

export async function testPlay(text: string, editor: string): Promise<void> {
  const { id, version } = await testCopyOf(text);
  // The last test may be over, or be another player's.
  if (trials.value.session) await client.end(trials.value.session).catch(() => undefined);
  const session = await startAlone(id, { version, visibility: 'private' });
  trials.value = { copy: id, session, editor };
  go(linkTo('game', session));
}
