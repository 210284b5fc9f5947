import type { ScenarioSummary } from '@highball/client';
import { createStore, del, get, set, values } from 'idb-keyval';
import { linkTo } from '../page/address.js';

export type Version = Pick<ScenarioSummary, 'id' | 'version'>;

/** A text that is not on the server. It belongs to the browser, whoever is signed in. */
export interface Draft {
  /** The address at which it is edited, and its key. */
  readonly link: string;
  readonly name: string;
  readonly text: string;
  /** The saved version that it was begun from. */
  readonly base?: Version;
  /** What its importer had to say. */
  readonly notes: readonly string[];
  /** It has been edited here, so no file has the same. */
  readonly isTyped: boolean;
  readonly changedAt: number;
}

// A large scenario does not fit in `localStorage`.
const store = createStore('highball', 'drafts');

export function linkToNewDraft(): string {
  return linkTo('draft', crypto.getRandomValues(new BigUint64Array(1))[0].toString(36));
}

export async function draftAt(link: string): Promise<Draft | undefined> {
  return get<Draft>(link, store);
}

/** The newest first. */
export async function allDrafts(): Promise<Draft[]> {
  return (await values<Draft>(store)).sort((a, b) => b.changedAt - a.changedAt);
}

export async function keepDraft(draft: Draft): Promise<void> {
  await set(draft.link, draft, store);
}

export async function dropDraft(link: string): Promise<void> {
  await del(link, store);
}
