import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../page/dialog.js';
import { Form } from '../page/form.js';

interface Props {
  verb: string;
  /** Of what it is done to. */
  name: string;
  onConfirm: () => Promise<unknown>;
  /** What follows from it. */
  children: ComponentChildren;
}

/** For a step that cannot be taken back. */
export function ConfirmButton({ verb, name, onConfirm, children }: Props): VNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button aria-label={`${verb} ${name}…`} onClick={() => setAsking(true)}>
        {verb}…
      </button>
      {asking && (
        <Dialog title={`${verb} ${name}?`} onClose={() => setAsking(false)}>
          <p>{children}</p>
          <Form action={`${verb} it`} onSubmit={() => onConfirm().then(() => setAsking(false))}>
            {null}
          </Form>
        </Dialog>
      )}
    </>
  );
}
