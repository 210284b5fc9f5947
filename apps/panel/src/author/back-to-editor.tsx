import type { VNode } from 'preact';
import { Icon } from '../page/icon.js';
import { trials } from './test-play.js';

/** Shown only in a test-play. */
export function BackToEditor({ session }: { session: string }): VNode | null {
  return trials.value.session !== session ? null : (
    <a class="button tool" href={trials.value.editor} aria-label="Back to the editor">
      <Icon name="left" /> <span>Editor</span>
    </a>
  );
}
