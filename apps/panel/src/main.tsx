import '@fontsource/barlow-semi-condensed/400.css';
import '@fontsource/barlow-semi-condensed/600.css';
import '@fontsource/zilla-slab/latin-600.css';
import './page/page.css';
import { render, type VNode } from 'preact';
import { AccountDialog } from './account/account-dialog.js';
import { AccountPage } from './account/account-page.js';
import { identified } from './account/player.js';
import { LeaderboardPage } from './afterwards/leaderboard.js';
import { PlaybackPage } from './afterwards/playback-page.js';
import { MyScenarios } from './catalogue/my-scenarios.js';
import { ScenarioPage } from './catalogue/scenario-page.js';
import { GamePage } from './game/game-page.js';
import { Lobby } from './lobby/lobby.js';
import { address } from './page/address.js';
import { AwaitedPage, useLoaded } from './page/loading.js';
import { Mishap } from './page/mishap.js';

function Page(): VNode {
  const { page, id, invitation, moment } = address.value;
  switch (page) {
    case 'game':
      return <GamePage key={`${id} ${invitation}`} id={id} invitation={invitation} />;
    case 'playback':
      return <PlaybackPage key={`${id} ${invitation} ${moment}`} id={id} invitation={invitation} moment={moment} />;
    case 'leaderboard':
      return <LeaderboardPage key={id} scenario={id} />;
    case 'scenario':
      return <ScenarioPage key={id} id={id} />;
    case 'mine':
      return <MyScenarios />;
    case 'write':
    case 'draft':
      return <Authoring />;
    case 'account':
      return <AccountPage />;
    default:
      return <Lobby />;
  }
}

/** The editor is larger than all the rest of the panel, so only authors load it. */
function Authoring(): VNode {
  const { value, error } = useLoaded(() => import('./author/author-page.js'), []);
  return value ? <value.AuthorPage /> : <AwaitedPage error={error} />;
}

function App(): VNode {
  return (
    <>
      {identified.value && <Page />}
      <AccountDialog />
      <Mishap />
    </>
  );
}

render(<App />, document.getElementById('app')!);
