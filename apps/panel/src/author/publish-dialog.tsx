import { HighballError, type ScenarioSummary, type Visibility } from '@highball/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { client, paperwork, player } from '../account/player.js';
import { AUDIENCES } from '../catalogue/owners-tools.js';
import { playAlone } from '../lobby/new-game.js';
import { linkTo } from '../page/address.js';
import { Dialog } from '../page/dialog.js';
import { Form } from '../page/form.js';
import { reasonOf } from '../page/mishap.js';
import { SharedLink } from '../page/shared-link.js';
import { capital } from '../page/words.js';
import { ConflictDialog, type Newer } from './conflict-dialog.js';
import type { Manuscript } from './manuscript.js';
import { retagging, tagsIn } from './tags.js';

type Outcome = { saved: ScenarioSummary } | { newer: Newer; visibility: Visibility };

interface Props {
  manuscript: Manuscript;
  /** The scenario that gets a new version. Without one, a new scenario is made. */
  own: ScenarioSummary | undefined;
  onSaved: () => void;
  onClose: () => void;
}

export function PublishDialog({ manuscript, own, onSaved, onClose }: Props): VNode {
  const { editor, proofreader, base, name, isUnsaved } = manuscript;
  const [outcome, setOutcome] = useState<Outcome>();
  const tags = proofreader.preview.value?.tags ?? [];

  const store = async (text: string, visibility: Visibility, over: number): Promise<ScenarioSummary> => {
    if (!own) return client.createScenario(text, visibility);
    // A version that is meant for fewer eyes must not be seen first.
    if (visibility !== own.visibility && visibility !== 'public' && own.visibility !== 'private')
      await client.setScenarioVisibility(own.id, visibility);
    const isNew = isUnsaved.value || text !== editor.text || over !== base.value?.version;
    if (isNew) manuscript.standOn(await client.reviseScenario(own.id, over, text), text);
    return client.setScenarioVisibility(own.id, visibility);
  };
  const publish = async (text: string, visibility: Visibility, over: number): Promise<Outcome> => {
    try {
      const saved = await store(text, visibility, over);
      if (!own) manuscript.standOn(saved, text);
      return { saved };
    } catch (error) {
      if (!own || !(error instanceof HighballError && error.code === 'stale-version')) throw error;
      const [newest] = await client.scenarioVersions(own.id);
      return { newer: { ...newest, text: await client.scenarioSource(own.id, newest.version) }, visibility };
    } finally {
      onSaved();
    }
  };
  const submit = async (field: (name: string) => string): Promise<void> => {
    const { text } = editor;
    const asked = tagsIn(field('tags'));
    const change = asked.join() === tags.join() ? undefined : retagging(text, asked);
    const tagged = change ? text.slice(0, change.from) + change.insert + text.slice(change.to) : text;
    const reached = await publish(tagged, field('visibility') as Visibility, base.value?.version ?? 0).catch(blameTags);
    // Tags that were refused never reach the text.
    if (change && editor.text === text) editor.change(change);
    setOutcome(reached);
  };

  if (outcome && 'saved' in outcome) return <Published scenario={outcome.saved} onClose={onClose} />;
  if (outcome) {
    const { newer, visibility } = outcome;
    const insist = (): Promise<void> => publish(editor.text, visibility, newer.version).then(setOutcome);
    return (
      <ConflictDialog key={newer.version} manuscript={manuscript} newer={newer} onInsist={insist} onClose={onClose} />
    );
  }
  return (
    <Dialog title={`Publish ${name.value}`} onClose={onClose}>
      {own && <p>A changed text becomes a new version. Games and leaderboards keep the one that they began with.</p>}
      {!own && base.value && <p>This text is from a scenario that is not yours, or is gone. It becomes a new one.</p>}
      <Form action="Publish" onSubmit={submit}>
        <fieldset>
          <legend>Who may see it</legend>
          {Object.entries(AUDIENCES).map(([each, who]) => (
            <label key={each} class="tick">
              <input
                type="radio"
                name="visibility"
                value={each}
                defaultChecked={each === (own?.visibility ?? 'public')}
              />
              <span>
                <b>{capital(each)}:</b> {who}
              </span>
            </label>
          ))}
        </fieldset>
        <label>
          Tags, with commas between them
          <input name="tags" defaultValue={tags.join(', ')} placeholder="single track, 1960" />
        </label>
      </Form>
    </Dialog>
  );
}

/** The dialog has no line numbers to show what a refusal is about. */
function blameTags(error: unknown): never {
  const isOfTags = error instanceof HighballError && error.errors.some(({ path }) => path.startsWith('tags'));
  throw isOfTags ? new Error(`Tags: ${reasonOf(error)}`) : error;
}

function Published({ scenario, onClose }: { scenario: ScenarioSummary; onClose: () => void }): VNode {
  const { id, name, version, visibility } = scenario;
  return (
    <Dialog title={`${name} is ${visibility === 'private' ? 'saved' : 'published'}`} onClose={onClose}>
      <p>
        Version {version} is {visibility}: {AUDIENCES[visibility]}.
      </p>
      {visibility !== 'private' && <SharedLink label="Its link" link={linkTo('scenario', id)} />}
      {player.value?.guest && (
        <p>
          A guest can change it only from this browser.{' '}
          <button class="link" onClick={() => (paperwork.value = { form: 'keep' })}>
            Make an account
          </button>
        </p>
      )}
      <p class="row">
        <a class="button primary" href={linkTo('scenario', id)}>
          Go to its page
        </a>
        <button onClick={() => playAlone(scenario)}>Play it</button>
        <button onClick={onClose}>Go on editing</button>
      </p>
    </Dialog>
  );
}
