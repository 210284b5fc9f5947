import { clockAt, type Layout, type Result, type Session } from '@highball/client';
import type { VNode } from 'preact';
import { paperwork, player } from '../account/player.js';
import { BackToEditor } from '../author/back-to-editor.js';
import { trials } from '../author/test-play.js';
import type { LiveGame } from '../game/live-game.js';
import { playAlone } from '../lobby/new-game.js';
import { linkTo, LOBBY } from '../page/address.js';
import { Frame } from '../page/frame.js';
import { Awaited } from '../page/loading.js';
import { dispatchersAt, minutes } from '../page/words.js';
import { Chat } from '../papers/chat.js';
import { Graph } from '../papers/graph.js';
import { AFTER_THE_TUTORIAL, lessonIn } from '../tutorial/lesson.js';
import { Standings } from './leaderboard.js';
import { Moments } from './moments.js';
import { overPar, PAR_MEANING, parWords, type ParSoFar } from './par.js';
import { useReview } from './review.js';
import { TrainResults } from './train-results.js';

export function ResultPage({ game }: { game: LiveGame }): VNode {
  const { layout, picture, railroad } = game.desk;
  const loaded = useReview(game.id, game.knownInvitation);
  if (!loaded.value) {
    return (
      <Frame title={layout.name}>
        <Awaited {...loaded} />
      </Frame>
    );
  }
  const { session, debrief, par } = loaded.value;
  const { result, scenario, version, id } = session;
  const crew = dispatchersAt(session.positions);
  const abandoned = session.failed ? 'An error on the server stopped the game' : 'The game was abandoned';
  const playback = linkTo('playback', id, session.visibility === 'private' ? game.knownInvitation : undefined);
  return (
    <Frame title={layout.name}>
      <section class="welcome">
        <div>
          <h1>{result ? `${minutes(result.delayMinutes)} minutes of delay` : abandoned}</h1>
          {result && (
            <p class="against-par" aria-live="polite">
              <strong>{againstPar(result, par)}</strong> <small>{PAR_MEANING}</small>
            </p>
          )}
          <p>
            {layout.name}
            {crew && `, dispatched by ${crew}`}. {result && verdictOn(result, session, layout)}
          </p>
        </div>
        <div class="row">
          {picture.t.value > 0 && (
            <a class="button primary" href={playback}>
              Watch the playback
            </a>
          )}
          {trials.value.session !== id && <button onClick={() => playAlone({ id: scenario })}>Play again</button>}
          <BackToEditor session={id} />
          <a class="button" href={LOBBY}>
            Lobby
          </a>
        </div>
      </section>
      {result && lessonIn(id).value !== null && (
        <p class="keep row">
          That is the tutorial done. Next, try a busy morning on the Scioto division.
          <button onClick={() => playAlone({ id: AFTER_THE_TUTORIAL })}>Take the first trick</button>
        </p>
      )}
      {session.rank !== null && player.value?.guest && game.isDispatcher.value && (
        <p class="keep row">
          You played as a guest. Make an account, and this score stays yours.
          <button onClick={() => (paperwork.value = { form: 'keep' })}>Keep my scores</button>
        </p>
      )}
      {debrief && <Moments debrief={debrief} par={par} layout={layout} playback={playback} />}
      {result && (
        <div class="results">
          <TrainResults result={result} railroad={railroad} />
          <Standings scenario={scenario} version={version} limit={10} session={id} />
        </div>
      )}
      <Graph layout={layout} picture={picture} />
      {game.talk.messages.value.length > 0 && <Chat talk={game.talk} layout={layout} closed />}
    </Frame>
  );
}

function againstPar({ delayMinutes }: Result, par: ParSoFar): string {
  if (!par.score) return `Par is ${parWords(par)}`;
  const over = overPar(delayMinutes, par.score);
  const margin = over === 0 ? 'Even with' : `${minutes(Math.abs(over))} min ${over > 0 ? 'over' : 'under'}`;
  return `${margin} par, which is ${parWords(par)}`;
}

function verdictOn({ outcome, t }: Result, { rank }: Session, layout: Layout): string {
  const time = clockAt(layout, t);
  const ending =
    outcome === 'finished'
      ? `The last train arrived at ${time}.`
      : `Time ran out at ${time}, and each train that had not arrived is charged as if it waited 60 minutes more.`;
  const standing = rank === null ? 'This game is not ranked.' : `It ranks number ${rank}.`;
  return `${ending} ${standing}`;
}
