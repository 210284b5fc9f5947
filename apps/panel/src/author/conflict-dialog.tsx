import type { ScenarioSummary } from '@highball/client';
import type { VNode } from 'preact';
import { Dialog } from '../page/dialog.js';
import { Form } from '../page/form.js';
import { dayAndTime } from '../page/words.js';
import { Comparison } from './comparison.js';
import type { Manuscript } from './manuscript.js';

export type Newer = ScenarioSummary & { readonly text: string };

interface Props {
  manuscript: Manuscript;
  newer: Newer;
  /** Saves the author's text after the newer version. */
  onInsist: () => Promise<void>;
  onClose: () => void;
}

/** For a text that was begun from a version which is no longer the newest. */
export function ConflictDialog({ manuscript, newer, onInsist, onClose }: Props): VNode {
  const { version, text, savedAt } = newer;
  const giveWay = (): void => void manuscript.giveWayTo(newer, text).then(onClose);
  return (
    <Dialog title="There is a newer version" onClose={onClose}>
      <p>
        Version {version} was saved while you were writing, on {dayAndTime(savedAt)}. Your text is not saved yet, and
        none of it is lost. An arrow takes a change across into it.
      </p>
      <Comparison version={version} text={text} manuscript={manuscript} />
      <div class="row verdicts">
        <button onClick={giveWay}>Go on from version {version}, and keep mine as a draft</button>
        <button onClick={onClose}>Decide later</button>
        <Form action={`Save my text as version ${version + 1}`} onSubmit={onInsist}>
          {null}
        </Form>
      </div>
    </Dialog>
  );
}
