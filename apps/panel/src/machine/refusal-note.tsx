import type { VNode } from 'preact';
import type { Refusal } from '../desk/controls.js';
import { useDesk } from '../desk/desk.js';
import { Icon } from '../page/icon.js';

export function RefusalNote({ refusal }: { refusal: Refusal }): VNode {
  const { controls } = useDesk();
  const { message, stack, needsOffer } = refusal;
  return (
    <>
      <p role="alert">
        <strong>Refused.</strong> {message}
      </p>
      <div class="row">
        {stack && (
          <button class="primary" onClick={() => controls.stackRefused()}>
            <Icon name="stack" /> {needsOffer ? 'Offer and stack' : 'Stack it'} <kbd>S</kbd>
          </button>
        )}

        <button onClick={() => (controls.refusal.value = undefined)}>Dismiss</button>
      </div>
    </>
  );
}
