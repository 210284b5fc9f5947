import { client } from '../account/player.js';
import { startAlone } from '../lobby/new-game.js';
import { go, linkTo } from '../page/address.js';
import { kept } from '../page/kept.js';

interface Trials {
  readonly session?: string;
  /** The address of the text that the session plays. */
  readonly editor?: string;
  /** Its description, which the server no longer gives. */
  readonly briefing?: string;
}

export const trials = kept<Trials>('trials', {}, 'browser');

/** The text is saved only until its game has begun. A session keeps its version, and the author's list stays clean. */
export async function testPlay(text: string, editor: string): Promise<void> {
  const { id, description } = await client.createScenario(text, 'private');
  // The last test may be over, or be another player's.
  if (trials.value.session) await client.end(trials.value.session).catch(() => undefined);
  const session = await startAlone(id, { visibility: 'private' }).finally(() => client.deleteScenario(id));
  trials.value = { session, editor, briefing: description };
  go(linkTo('game', session));
}
