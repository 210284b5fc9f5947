import { useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { client } from '../account/player.js';
import type { LiveGame } from '../game/live-game.js';
import { BELL_SPEED } from '../lobby/new-game.js';
import { linkTo } from '../page/address.js';
import { kept } from '../page/kept.js';
import { STEPS, type Step } from './steps.js';

/** Leads through the steps, and works the clock so that nothing is missed while one is read. */
export function Coach({ game }: { game: LiveGame }): VNode {
  const { desk, id } = game;
  const reached = useMemo(() => kept(`${id}:step`, 0, 'browser'), [id]);
  const index = Math.min(reached.value, STEPS.length - 1);
  const step = STEPS[index];
  const clock = useRef<Promise<unknown>>(Promise.resolve());

  useSignalEffect(() => {
    const current = STEPS[Math.min(reached.value, STEPS.length - 1)];
    if (current.isDone?.(desk)) reached.value++;
    else desk.hints.value = current.hints?.(desk) ?? [];
  });
  useEffect(() => () => void (desk.hints.value = []), [desk]);
  useEffect(() => {
    if (!game.connected.value) return;
    // One request after another, or a late pause could undo the next step's start.
    const set = clock.current.then(() => setClock(id, step));
    clock.current = set.catch(() => undefined);
    game.ask(set);
  }, [step, game.connected.value]);

  const correction = step.correction?.(desk);
  return (
    <section class="coach paper" aria-labelledby="coach">
      <div aria-live="polite">
        <h2 id="coach">
          <small>
            {index + 1} of {STEPS.length}
          </small>{' '}
          {step.title}
        </h2>
        <p class={correction ? 'problem' : ''}>{correction ?? step.text}</p>
      </div>
      <div class="row">
        {!step.isDone && (
          <button class="primary" autofocus onClick={() => reached.value++}>
            Begin
          </button>
        )}
        <a href={linkTo('game', id)}>Leave the tutorial</a>
      </div>
    </section>
  );
}

async function setClock(session: string, { speed }: Step): ReturnType<typeof client.pause> {
  if (speed === undefined) return client.pause(session);
  await client.setBellSpeed(session, BELL_SPEED);
  await client.setSpeed(session, speed);
  return client.resume(session);
}
