import type { Credit, ScenarioSummary } from '@highball/client';
import type { VNode } from 'preact';
import { linkTo, linkToSearch } from '../page/address.js';
import { nameOf } from '../page/words.js';

/** Whose a scenario is, and whose it was forked from. */
export function Byline({ scenario: { owner, visibility, forkedFrom } }: { scenario: ScenarioSummary }): VNode | null {
  if (!owner) return null;
  return (
    <p class="byline quiet">
      By {nameOf(owner)}
      {visibility !== 'public' && ` · ${visibility}`}
      {forkedFrom && (
        <>
          {' · '}
          <Source credit={forkedFrom} />
        </>
      )}
    </p>
  );
}

export function Source({ credit }: { credit: Credit }): VNode {
  if ('hidden' in credit) return <>forked from a scenario that is not public</>;
  const { id, version, name, owner, deleted } = credit;
  return (
    <>
      forked from {deleted ? `${name} (deleted)` : <a href={linkTo('scenario', id)}>{name}</a>}, version {version}
      {owner && `, by ${nameOf(owner)}`}
    </>
  );
}

export function Tags({ tags }: { tags: readonly string[] }): VNode | null {
  return tags.length === 0 ? null : (
    <ul class="labels row" aria-label="Tags">
      {tags.map((tag) => (
        <li key={tag}>
          <a class="button label" href={linkToSearch({ tag })}>
            {tag}
          </a>
        </li>
      ))}
    </ul>
  );
}
