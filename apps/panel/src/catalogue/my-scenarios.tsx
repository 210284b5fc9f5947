import './catalogue.css';
import type { Page, ScenarioSummary } from '@highball/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { client, player } from '../account/player.js';
import { allDrafts, dropDraft, linkToNewDraft } from '../author/drafts.js';
import { go, linkTo } from '../page/address.js';
import { Frame } from '../page/frame.js';
import { Awaited, useLoaded } from '../page/loading.js';
import { usePages } from '../page/pages.js';
import { counted, dayAndTime } from '../page/words.js';
import { Source } from './byline.js';
import { ConfirmButton } from './confirm-button.js';
import { OwnersTools } from './owners-tools.js';

export function MyScenarios(): VNode {
  return (
    <Frame title="My scenarios">
      <section class="welcome">
        <h1>My scenarios</h1>
        <button class="primary" onClick={() => go(linkToNewDraft())}>
          New scenario
        </button>
      </section>
      <Drafts />
      {player.value ? <Saved key={player.value.id} /> : <p class="quiet">Sign in to see those that you have saved.</p>}
    </Frame>
  );
}

function Drafts(): VNode | null {
  const [changes, setChanges] = useState(0);
  const drafts = useLoaded(allDrafts, [changes]).value ?? [];
  return drafts.length === 0 ? null : (
    <section class="listing paper" aria-labelledby="drafts">
      <h2 id="drafts">Unsaved drafts</h2>
      <p class="quiet">These are kept in this browser alone.</p>
      <ul class="choices">
        {drafts.map(({ link, name, base, changedAt }) => (
          <li key={link}>
            <span>
              <a href={link}>{name}</a>
              <small>
                {base && `Changes to version ${base.version} · `}
                {dayAndTime(changedAt)}
              </small>
            </span>
            <ConfirmButton
              verb="Discard"
              name={`the draft of ${name}`}
              onConfirm={() => dropDraft(link).then(() => setChanges(changes + 1))}
            >
              What was typed and not saved is lost.
            </ConfirmButton>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Saved(): VNode {
  const [changes, setChanges] = useState(0);
  const { first, items, more } = usePages<Page<ScenarioSummary>>(
    (after) => client.scenarios({ mine: 'true', sort: 'updated', limit: 200, cursor: after?.cursor }),
    [changes],
  );
  const reload = (): void => setChanges(changes + 1);
  return (
    <section class="listing paper" aria-labelledby="saved">
      <h2 id="saved">Saved</h2>
      {!first.value && <Awaited {...first} />}
      {first.value && items.length === 0 && <p class="quiet">None yet. Write one, or fork any in the lobby.</p>}
      <ul class="choices">
        {items.map((scenario) => (
          <li key={scenario.id}>
            <span>
              <a href={linkTo('scenario', scenario.id)}>{scenario.name}</a>
              <small>
                Version {scenario.version} · {counted(scenario.trains, 'train')} · {dayAndTime(scenario.savedAt)}
                {scenario.forkedFrom && [' · ', <Source key="source" credit={scenario.forkedFrom} />]}
              </small>
            </span>
            <OwnersTools scenario={scenario} onChange={reload} onDelete={reload} />
          </li>
        ))}
      </ul>
      {more && <button onClick={more}>More</button>}
    </section>
  );
}
