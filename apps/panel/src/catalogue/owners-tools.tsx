import type { ScenarioSummary, Visibility } from '@highball/client';
import type { VNode } from 'preact';
import { client } from '../account/player.js';
import { linkTo } from '../page/address.js';
import { attempt } from '../page/mishap.js';
import { capital } from '../page/words.js';
import { ConfirmButton } from './confirm-button.js';

export const AUDIENCES: Readonly<Record<Visibility, string>> = {
  public: 'anyone can find it in the lobby',
  unlisted: 'anyone who has its link',
  private: 'only you, and those whom you invite to a game',
};

interface Props {
  scenario: ScenarioSummary;
  onChange: () => void;
  onDelete: () => void;
}

export function OwnersTools({ scenario: { id, name, visibility }, onChange, onDelete }: Props): VNode {
  const show = (to: string): void => attempt(client.setScenarioVisibility(id, to as Visibility).finally(onChange));
  return (
    <>
      <a class="button" href={linkTo('write', id)} aria-label={`Edit ${name}`}>
        Edit
      </a>
      <select aria-label={`Who sees ${name}`} value={visibility} onChange={(event) => show(event.currentTarget.value)}>
        {Object.keys(AUDIENCES).map((each) => (
          <option key={each} value={each}>
            {capital(each)}
          </option>
        ))}
      </select>
      <ConfirmButton verb="Delete" name={name} onConfirm={() => client.deleteScenario(id).then(onDelete)}>
        All its versions go, and this cannot be undone. Games that have begun go on, and forks stay with their owners.
      </ConfirmButton>
    </>
  );
}
