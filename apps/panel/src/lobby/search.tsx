import type { ScenarioQueryInput, ScenarioSummary } from '@highball/client';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { linkToSearch } from '../page/address.js';
import { Icon } from '../page/icon.js';

const PAUSE_MS = 250;
const MOST_TAGS = 10;
const SORTS = { newest: 'Newest', updated: 'Last changed', played: 'Most played', name: 'By name' };

/** As the lobby's address has it. What is not asked for is empty. */
export type Search = Readonly<{ q: string; tag: string; sort: keyof typeof SORTS | '' }>;

export function searchIn(query: URLSearchParams): Search {
  const sort = (Object.keys(SORTS) as Search['sort'][]).find((each) => each === query.get('sort')) ?? '';
  return { q: query.get('q') ?? '', tag: query.get('tag') ?? '', sort };
}

export function queryFor({ q, tag, sort }: Search): ScenarioQueryInput {
  return { q: q || undefined, tag: tag || undefined, sort: sort || undefined };
}

interface Props {
  search: Search;
  /** Their tags are offered. */
  among: readonly ScenarioSummary[];
  found: string;
}

export function SearchBar({ search, among, found }: Props): VNode {
  const [typed, setTyped] = useState(search.q);
  const ask = (change: Partial<Search>): void =>
    location.replace(linkToSearch({ ...search, q: typed.trim(), ...change }));
  useEffect(() => setTyped((now) => (now.trim() === search.q ? now : search.q)), [search.q]);
  useEffect(() => {
    if (typed.trim() === search.q) return undefined;
    const timer = setTimeout(() => ask({}), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, search.tag, search.sort]);

  const chosen = search.tag.split(',').filter(Boolean);
  const toggle = (tag: string): void =>
    ask({ tag: (chosen.includes(tag) ? chosen.filter((each) => each !== tag) : [...chosen, tag]).join(',') });
  return (
    <div class="search row" role="search">
      <input
        type="search"
        aria-label="Search the scenarios"
        placeholder="Search the scenarios"
        maxLength={200}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <select
        aria-label="Order"
        value={search.sort}
        onChange={(event) => ask({ sort: event.currentTarget.value as Search['sort'] })}
      >
        {Object.entries({ '': 'The usual order', ...SORTS }).map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
      {[...new Set([...chosen, ...commonestTags(among)])].map((tag) => (
        <button key={tag} class="label" aria-pressed={chosen.includes(tag)} onClick={() => toggle(tag)}>
          {tag}
          {chosen.includes(tag) && <Icon name="close" />}
        </button>
      ))}
      <p class="quiet" role="status">
        {found}
      </p>
    </div>
  );
}

function commonestTags(scenarios: readonly ScenarioSummary[]): string[] {
  const counts = new Map<string, number>();
  for (const tag of scenarios.flatMap(({ tags }) => tags)) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!).slice(0, MOST_TAGS);
}
