import type { VNode } from 'preact';
import type { Refusal } from '../desk/controls.js';
import { useDesk } from '../desk/desk.js';
import { Icon } from '../page/icon.js';

export function RefusalNote({ refusal }: { refusal: Refusal }): VNode {
  const { controls } = useDesk();
  const { message, stack, needsOffer, warnedOf } = refusal;
  const dismiss = (): void => (controls.refusal.value = undefined);
  return (
    <>
      <p role="alert">
        <strong>{warnedOf ? 'Warning.' : 'Refused.'}</strong> {message}
      </p>
      <div class="row">
        {stack && (
          <button class="primary" onClick={() => controls.stackRefused()}>
            <Icon name="stack" /> {needsOffer ? 'Offer and stack' : 'Stack it'} <kbd>S</kbd>
          </button>
        )}
        {warnedOf ? (
          <>
            <button class="primary" onClick={dismiss}>
              Leave it <kbd>Esc</kbd>
            </button>
            <button onClick={() => controls.overrideWarning()}>
              Line it anyway <kbd>W</kbd>
            </button>
          </>
        ) : (
          <button onClick={dismiss}>Dismiss</button>
        )}
      </div>
    </>
  );
}
