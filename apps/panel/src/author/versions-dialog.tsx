import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { client } from '../account/player.js';
import { Dialog } from '../page/dialog.js';
import { Awaited, useLoaded } from '../page/loading.js';
import { dayAndTime } from '../page/words.js';
import { Comparison } from './comparison.js';
import type { Manuscript } from './manuscript.js';

interface Props {
  scenario: string;
  manuscript: Manuscript;
  onClose: () => void;
}

export function VersionsDialog({ scenario, manuscript, onClose }: Props): VNode {
  const versions = useLoaded(() => client.scenarioVersions(scenario), []);
  const [chosen, setChosen] = useState(manuscript.base.value!.version);
  const source = useLoaded(async () => ({ chosen, text: await client.scenarioSource(scenario, chosen) }), [chosen]);
  const text = source.value?.chosen === chosen ? source.value.text : undefined;
  return (
    <Dialog title="Versions" onClose={onClose}>
      <div class="row">
        <select aria-label="Version" value={chosen} onChange={(event) => setChosen(Number(event.currentTarget.value))}>
          {versions.value?.map(({ version, savedAt }) => (
            <option key={version} value={version}>
              Version {version}, {dayAndTime(savedAt)}
            </option>
          ))}
        </select>
        <button onClick={() => text !== undefined && void manuscript.replace(text).then(onClose)}>
          Put version {chosen} in the editor
        </button>
        <span class="quiet">A saved version never changes. Publishing its text again makes a new one.</span>
      </div>
      {text === undefined ? (
        <Awaited {...source} />
      ) : (
        <Comparison version={chosen} text={text} manuscript={manuscript} />
      )}
    </Dialog>
  );
}
