import type { Session } from '@highball/client';
import { useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { client } from '../account/player.js';
import type { LiveGame } from '../game/live-game.js';
import { BELL_SPEED } from '../lobby/new-game.js';
import { lessonIn } from './lesson.js';
import { STEPS } from './steps.js';

const NOT_NOW = 'That is not part of this step. Do what it says below, or leave the tutorial to play freely.';
const SPEED_ALONE = 10;

/** Leads through the steps, and works the clock so that nothing is missed while one is read. */
export function Coach({ game }: { game: LiveGame }): VNode {
  const { desk, id } = game;
  const reached = lessonIn(id);
  const current = (): number => Math.min(reached.value ?? 0, STEPS.length - 1);
  const step = STEPS[current()];
  const clock = useRef<Promise<unknown>>(Promise.resolve());
  // One request after another, or a late pause could undo the next step's start.
  const runAt = (speed: number | undefined): void => {
    const set = clock.current.then(() => setClock(id, speed));
    clock.current = set.catch(() => undefined);
    game.ask(set);
  };

  useSignalEffect(() => {
    if (reached.value !== null && STEPS[current()].isDone?.(desk)) reached.value++;
    else desk.hints.value = STEPS[current()].hints?.(desk) ?? [];
  });
  useLayoutEffect(() => {
    desk.controls.veto = (command, site) =>
      command.type === 'acknowledge' || STEPS[current()].allows?.(command, site) ? undefined : NOT_NOW;
    return () => {
      desk.controls.veto = undefined;
      desk.hints.value = [];
    };
  }, [desk]);
  useEffect(() => {
    if (game.connected.value) runAt(step.speed);
  }, [step, game.connected.value]);
  useEffect(() => {
    const [hint = ''] = step.hints?.(desk) ?? [];
    const lever = desk.layout.levers.find((each) => each.id === hint);
    const point = desk.railroad.signals.get(hint)?.point ?? desk.railroad.points.get(lever?.point ?? '');
    if (point) desk.visit(point);
  }, [step]);

  const leave = (): void => {
    runAt(SPEED_ALONE);
    reached.value = null;
  };
  return (
    <section class="coach paper" aria-labelledby="coach">
      <div aria-live="polite">
        <h2 id="coach">
          <small>
            {current() + 1} of {STEPS.length}
          </small>{' '}
          {step.title}
        </h2>
        <p>{step.text}</p>
      </div>
      <div class="row">
        {!step.isDone && (
          <button class="primary" ref={focusOn} onClick={() => (reached.value = current() + 1)}>
            Begin
          </button>
        )}
        <button class="link" onClick={leave}>
          Leave the tutorial
        </button>
      </div>
    </section>
  );
}

function focusOn(button: HTMLButtonElement | null): void {
  button?.focus();
}

/** With no speed, the clock stands. */
async function setClock(session: string, speed: number | undefined): Promise<Session> {
  if (speed === undefined) return client.pause(session);
  await client.setBellSpeed(session, BELL_SPEED);
  await client.setSpeed(session, speed);
  return client.resume(session);
}
