import './afterwards.css';
import type { Leaderboard, ParScore, Standing } from '@highball/client';
import type { VNode } from 'preact';
import { client, player } from '../account/player.js';
import { playAlone } from '../lobby/new-game.js';
import { linkTo } from '../page/address.js';
import { Frame } from '../page/frame.js';
import { Awaited, useLoaded } from '../page/loading.js';
import { usePages } from '../page/pages.js';
import { crewOf, minutes } from '../page/words.js';
import { overPar, PAR_MEANING, parWords, usePar } from './par.js';

export function LeaderboardPage({ scenario }: { scenario: string }): VNode {
  const name = useLoaded(() => client.scenario(scenario), [scenario]).value?.name;
  return (
    <Frame title={name}>
      <section class="welcome">
        <h1>{name ?? 'Leaderboard'}</h1>
        {name && (
          <button class="primary" onClick={() => playAlone({ id: scenario })}>
            Play it
          </button>
        )}
      </section>
      <Standings scenario={scenario} limit={50} />
    </Frame>
  );
}

interface Props {
  scenario: string;
  version?: number;
  limit: number;
  /** The session to point out. */
  session?: string;
}

export function Standings({ scenario, version, limit, session }: Props): VNode {
  const {
    first,
    items: standings,
    more,
  } = usePages<Leaderboard>(
    (after) => client.leaderboard(scenario, { version: after?.first.version ?? version, limit, cursor: after?.cursor }),
    [scenario, version, player.value],
  );
  const par = usePar(scenario, first.value?.version, standings.at(0)?.par ?? null);
  return (
    <section class="sheet paper" aria-labelledby="leaderboard">
      <h2 id="leaderboard">Leaderboard</h2>
      {first.value && (
        <p class="par-line">
          <strong>Par: {parWords(par)}</strong> <span class="quiet">{!session && PAR_MEANING}</span>
        </p>
      )}
      {!first.value && <Awaited {...first} />}
      {first.value && standings.length === 0 && <p class="quiet">No score yet. The first game to finish leads.</p>}
      {standings.length > 0 && (
        <table>
          <thead>
            <tr>
              <th class="figure">Rank</th>
              <th class="wide">Crew</th>
              <th class="figure">Delay</th>
              <th class="figure">To par</th>
              <th>Played</th>
            </tr>
          </thead>
          <tbody>
            {standings.map((standing) => (
              <Row key={standing.session} standing={standing} par={par.score} isThis={standing.session === session} />
            ))}
          </tbody>
        </table>
      )}
      {more && <button onClick={more}>More</button>}
    </section>
  );
}

function Row({
  standing: { rank, crew, delayMinutes, session, finishedAt },
  par,
  isThis,
}: {
  standing: Standing;
  par: ParScore | null;
  isThis: boolean;
}): VNode {
  const isMine = crew.some(({ id }) => id === player.value?.id);
  const day = new Date(finishedAt).toLocaleDateString('en-US', { dateStyle: 'medium' });
  return (
    <tr class={isThis ? 'picked' : ''}>
      <td class="figure">{rank}</td>
      <td class="wide" title={crewOf(crew)}>
        {isMine ? <strong>{crewOf(crew)}</strong> : crewOf(crew)}
      </td>
      <td class="figure">{minutes(delayMinutes)} min</td>
      <td class="figure">{par ? signed(overPar(delayMinutes, par)) : '–'}</td>
      <td>{isThis ? 'This game' : <a href={linkTo('game', session)}>{day}</a>}</td>
    </tr>
  );
}

function signed(over: number): string {
  return over === 0 ? 'Even' : `${over > 0 ? '+' : '−'}${minutes(Math.abs(over))}`;
}
