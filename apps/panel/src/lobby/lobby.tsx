import './lobby.css';
import type { Page, ScenarioSummary } from '@highball/client';
import type { VNode } from 'preact';
import { client, player } from '../account/player.js';
import { address } from '../page/address.js';
import { Frame } from '../page/frame.js';
import { Awaited } from '../page/loading.js';
import { usePages } from '../page/pages.js';
import { counted } from '../page/words.js';
import { playTutorial } from './new-game.js';
import { ScenarioCard, timeToPlay } from './scenario-card.js';
import { queryFor, SearchBar, searchIn } from './search.js';
import { SessionList } from './session-list.js';

/** All the bundled scenarios must be on the first page, since they are sorted here. */
const PAGE = 30;
/** In seconds of play. */
const SHORT_SHIFT = 40 * 60;

export function Lobby(): VNode {
  const me = player.value;
  const search = searchIn(address.value.query);
  const isSearching = Object.values(search).some(Boolean);
  const { first, items, more } = usePages<Page<ScenarioSummary> & { isFound: boolean }>(
    async (after) => ({
      ...(await client.scenarios({ ...queryFor(search), limit: PAGE, cursor: after?.cursor })),
      isFound: isSearching,
    }),
    [me?.id, ...Object.values(search)],
  );
  return (
    <Frame>
      <section class="welcome">
        <div>
          <h1>Take the dispatcher’s chair</h1>
          <p>
            Work the levers of a CTC machine, make the meets, and keep the trains moving. Play alone, or share the
            division with a friend. The fewest minutes of delay wins.
          </p>
        </div>
        <button class="primary large" onClick={playTutorial}>
          Learn to dispatch <small>A guided first meet, in five minutes</small>
        </button>
      </section>
      <SearchBar search={search} among={items} found={first.value?.isFound ? foundWords(items, !!more) : ''} />
      {(!first.value || first.error !== undefined) && <Awaited {...first} />}
      {first.value?.isFound ? <Shelf title="Scenarios found" scenarios={items} /> : <Shelves scenarios={items} />}
      {more && <button onClick={more}>More scenarios</button>}
    </Frame>
  );
}

function foundWords({ length }: readonly ScenarioSummary[], isMore: boolean): string {
  return length === 0 ? 'No scenario matches.' : `${isMore ? 'More than ' : ''}${counted(length, 'scenario')}`;
}

function Shelves({ scenarios }: { scenarios: readonly ScenarioSummary[] }): VNode {
  const bundled = scenarios.filter(({ owner }) => !owner).sort((a, b) => timeToPlay(a) - timeToPlay(b));
  return (
    <>
      <Shelf title="Short shifts" scenarios={bundled.filter((each) => timeToPlay(each) <= SHORT_SHIFT)} />
      <div class="session-lists">
        <SessionList
          title="Open sessions"
          query={{ open: true }}
          none="Nobody else is playing just now. Start a game, and others can watch or join."
        />
        {player.value && <SessionList title="Your games" query={{ mine: true }} none="You have not played yet." />}
      </div>
      <Shelf title="Whole days" scenarios={bundled.filter((each) => timeToPlay(each) > SHORT_SHIFT)} />
      <Shelf title="By players" scenarios={scenarios.filter(({ owner }) => owner)} />
    </>
  );
}

function Shelf({ title, scenarios }: { title: string; scenarios: readonly ScenarioSummary[] }): VNode | null {
  return scenarios.length === 0 ? null : (
    <section aria-label={title}>
      <h2>{title}</h2>
      <div class="cards">
        {scenarios.map((scenario) => (
          <ScenarioCard key={scenario.id} scenario={scenario} />
        ))}
      </div>
    </section>
  );
}
