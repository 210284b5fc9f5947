import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { reasonOf } from './mishap.js';

interface Props {
  action: string;
  /** Is given each field's text by its name. If it fails, the form says why and keeps what was typed. */
  onSubmit: (field: (name: string) => string) => Promise<unknown>;
  children: ComponentChildren;
}

export function Form({ action, onSubmit, children }: Props): VNode {
  const [state, setState] = useState<{ busy?: boolean; problem?: string }>({});
  const submit = (event: Event): void => {
    event.preventDefault();
    if (state.busy) return;
    const data = new FormData(event.currentTarget as HTMLFormElement);
    setState({ busy: true });
    onSubmit((name) => (data.get(name) as string | null) ?? '').then(
      () => setState({}),
      (error: unknown) => setState({ problem: reasonOf(error) }),
    );
  };
  return (
    <form class="fields" onSubmit={submit}>
      {children}
      {state.problem && (
        <p class="problem" role="alert">
          {state.problem}
        </p>
      )}
      <button class="primary" aria-disabled={state.busy}>
        {action}
      </button>
    </form>
  );
}
