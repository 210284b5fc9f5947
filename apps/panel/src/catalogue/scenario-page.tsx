import './catalogue.css';
import type { ScenarioSummary } from '@highball/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { asPlayer, client, player } from '../account/player.js';
import { playAlone } from '../lobby/new-game.js';
import { ScenarioCard } from '../lobby/scenario-card.js';
import { go, linkTo, MINE } from '../page/address.js';
import { Frame } from '../page/frame.js';
import { Awaited, useLoaded } from '../page/loading.js';
import { attempt } from '../page/mishap.js';
import { SharedLink } from '../page/shared-link.js';
import { capital, counted, dayAndTime } from '../page/words.js';
import { DownloadDialog } from './download-dialog.js';
import { AUDIENCES, OwnersTools } from './owners-tools.js';

/** One scenario and all its versions. An unlisted one is reached only by this page's address. */
export function ScenarioPage({ id }: { id: string }): VNode {
  const me = player.value?.id;
  const [changes, setChanges] = useState(0);
  const loaded = useLoaded(() => client.scenarioVersions(id), [me, changes]);
  const newest = loaded.value?.at(0);
  if (!newest) {
    return (
      <Frame>
        <Awaited {...loaded} />
      </Frame>
    );
  }
  const { name, owner, visibility, plays } = newest;
  return (
    <Frame title={name}>
      <section class="welcome">
        <div>
          <h1>{name}</h1>
          <p>
            {capital(visibility)}: {AUDIENCES[visibility]}. {plays > 0 && `Played ${counted(plays, 'time')}.`}
          </p>
        </div>
        {owner && owner.id === me && (
          <div class="row">
            <OwnersTools scenario={newest} onChange={() => setChanges(changes + 1)} onDelete={() => go(MINE)} />
          </div>
        )}
      </section>
      <div class="particulars">
        <ScenarioCard scenario={newest} />
        <section class="listing paper" aria-labelledby="versions">
          <h2 id="versions">Versions</h2>
          <p class="quiet">A fork is a private copy of your own to change, which credits this one.</p>
          <ul class="choices">
            {loaded.value?.map((each) => (
              <Version key={each.version} scenario={each} />
            ))}
          </ul>
          {visibility !== 'private' && <SharedLink label="Link to this page" link={linkTo('scenario', id)} />}
        </section>
      </div>
    </Frame>
  );
}

function Version({ scenario }: { scenario: ScenarioSummary }): VNode {
  const { id, version, name, trains, savedAt } = scenario;
  const [downloading, setDownloading] = useState(false);
  const fork = async (): Promise<void> => {
    const copy = await client.forkScenario(id, { version, visibility: 'private' });
    go(linkTo('write', copy.id));
  };
  return (
    <li>
      <span>
        <strong>Version {version}</strong>
        <small>
          {counted(trains, 'train')} · {dayAndTime(savedAt)}
        </small>
      </span>
      <button aria-label={`Play version ${version}`} onClick={() => playAlone(scenario)}>
        Play
      </button>
      <button aria-label={`Fork version ${version}`} onClick={() => asPlayer(() => attempt(fork()), 'author')}>
        Fork
      </button>
      <button aria-label={`Download version ${version}…`} onClick={() => setDownloading(true)}>
        Download…
      </button>
      {downloading && (
        <DownloadDialog
          name={name}
          text={() => client.scenarioSource(id, version)}
          timetable={(query) => client.exportTimetable(id, { ...query, version })}
          onClose={() => setDownloading(false)}
        />
      )}
    </li>
  );
}
