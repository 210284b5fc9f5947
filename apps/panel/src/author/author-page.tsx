import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { address, linkTo, rename, type Address } from '../page/address.js';
import { AwaitedPage, useLoaded } from '../page/loading.js';
import { allDrafts, linkToNewDraft } from './drafts.js';
import { Manuscript } from './manuscript.js';
import { Workshop } from './workshop.js';

export function AuthorPage(): VNode {
  const at = address.value;
  const { value, error } = useLoaded(async () => ({ at, manuscript: await manuscriptAt(at) }), [at], {
    dispose: ({ manuscript }) => manuscript.close(),
  });
  const manuscript = value?.at === at ? value.manuscript : undefined;
  useLayoutEffect(() => manuscript?.link.subscribe(rename), [manuscript]);
  return manuscript ? <Workshop manuscript={manuscript} /> : <AwaitedPage error={error} />;
}

/** With no id, the author goes on with the last new scenario that was left unsaved. */
async function manuscriptAt({ page, id }: Address): Promise<Manuscript> {
  if (id) return page === 'write' ? Manuscript.open(linkTo('write', id), id) : Manuscript.open(linkTo('draft', id));
  const drafts = await allDrafts().catch(() => []);
  return Manuscript.open(drafts.find(({ base }) => !base)?.link ?? linkToNewDraft());
}
