import type { NewSessionInput, ScenarioSummary, Session } from '@highball/client';
import { asPlayer, client } from '../account/player.js';
import { go, linkTo } from '../page/address.js';
import { attempt } from '../page/mishap.js';
import { lessonIn, TUTORIAL_SCENARIO } from '../tutorial/lesson.js';

/** Slow enough to find the place and set a route. */
export const BELL_SPEED = 4;

/** Makes a session, with its host at the first position. */
export async function openGame(scenario: string, choices: Partial<NewSessionInput> = {}): Promise<Session> {
  const { id, positions } = await client.createSession({ scenario, bellSpeed: BELL_SPEED, ...choices });
  return client.takePosition(id, positions[0].id);
}

/** Makes a session for one player, starts it, and gives its id. */
export async function startAlone(scenario: string, choices?: Partial<NewSessionInput>): Promise<string> {
  const { id } = await openGame(scenario, choices);
  let session = await client.start(id);
  // Only the positions that nobody covers for are taken, so that the rest stay free for a friend.
  for (const position of session.positions.slice(1))
    if (session.vacant) session = await client.takePosition(id, position.id);
  return id;
}

export function playAlone({ id: scenario, version }: Pick<ScenarioSummary, 'id'> & { version?: number }): void {
  asPlayer(() => attempt(startAlone(scenario, { version }).then((id) => go(linkTo('game', id)))));
}

export function playTutorial(): void {
  const begin = async (): Promise<void> => {
    const { id } = await openGame(TUTORIAL_SCENARIO, { speed: 1, bellSpeed: null });
    await client.start(id);
    await client.pause(id);
    lessonIn(id).value = 0;
    go(linkTo('game', id));
  };
  asPlayer(() => attempt(begin()));
}
