import type { ScenarioSummary } from '@highball/client';
import type { VNode } from 'preact';
import { go, linkTo } from '../page/address.js';
import { Dialog } from '../page/dialog.js';
import { Form } from '../page/form.js';
import { openGame } from './new-game.js';

export function HostDialog({ scenario, onClose }: { scenario: ScenarioSummary; onClose: () => void }): VNode {
  const submit = async (field: (name: string) => string): Promise<void> => {
    const { id } = await openGame(scenario.id, {
      speed: Number(field('speed')),
      seats: field('who') === 'open' ? 'open' : 'invited',
      visibility: field('who') === 'private' ? 'private' : 'public',
      unattended: field('relief') ? 'relief' : 'pause',
    });
    go(linkTo('game', id));
  };
  return (
    <Dialog title={`Host ${scenario.name}`} onClose={onClose}>
      <p class="prose">{scenario.description}</p>
      <Form action="Open the session" onSubmit={submit}>
        <label>
          Who may come
          <select name="who">
            <option value="invited">Anyone may watch; positions by invitation</option>
            <option value="open">Anyone may watch, or take a free position</option>
            <option value="private" selected={scenario.visibility === 'private'}>
              Private: only with the invitation
            </option>
          </select>
        </label>
        <label>
          Speed, in game seconds a second
          <input
            name="speed"
            type="number"
            min="1"
            max="600"
            step="any"
            required
            defaultValue={String(scenario.suggestedSpeed)}
          />
        </label>
        <label class="tick">
          <input name="relief" type="checkbox" />
          Instead of pausing, let the relief dispatcher (the computer) work any territory that no player holds. Once it
          has, the game is not ranked.
        </label>
      </Form>
    </Dialog>
  );
}
