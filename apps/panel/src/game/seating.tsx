import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { client } from '../account/player.js';
import { linkTo } from '../page/address.js';
import { Dialog } from '../page/dialog.js';
import { Icon } from '../page/icon.js';
import { SharedLink } from '../page/shared-link.js';
import { nameOf } from '../page/words.js';
import type { LiveGame } from './live-game.js';
import { isFree, maySit, SeatRow } from './seat-row.js';

/** The session whose free positions a visitor has turned down. */
const declined = signal<string | undefined>(undefined);

/** Lies over the machine before the start, and for a visitor who could take a free position. */
export function Seating({ game }: { game: LiveGame }): VNode | null {
  const { status, positions, session, id, isSeated } = game;
  const isWaiting = status.value === 'lobby';
  const isInvited = !isSeated.value && maySit(game) && positions.value.some(isFree) && declined.value !== id;
  if (!isWaiting && !isInvited) return null;
  return (
    <section class="seating paper" aria-labelledby="seating">
      <h2 id="seating">{isWaiting ? 'Before the start' : 'There is a free position'}</h2>
      <Seats game={game} />
      {!isWaiting ? (
        <button onClick={() => (declined.value = id)}>Just watch</button>
      ) : game.isHost.value ? (
        <button class="primary" onClick={() => game.togglePause()}>
          Start the game
        </button>
      ) : (
        <p class="quiet">Waiting for {nameOf(session.value.host)} to start the game.</p>
      )}
    </section>
  );
}

export function SeatsButton({ game }: { game: LiveGame }): VNode {
  return (
    <button
      class="tool"
      aria-label="Dispatchers"
      title="Dispatchers and invitation (D)"
      onClick={() => (game.desk.dialog.value = 'seats')}
    >
      <Icon name="people" />
    </button>
  );
}

export function SeatsDialog({ game }: { game: LiveGame }): VNode {
  const [ending, setEnding] = useState(false);
  return (
    <Dialog title="Dispatchers" onClose={() => (game.desk.dialog.value = undefined)}>
      <Seats game={game} />
      {game.isHost.value && (
        <p class="row">
          <button onClick={() => setEnding(!ending)}>{ending ? 'Play on' : 'Abandon the game…'}</button>
          {ending && <button onClick={() => game.ask(client.end(game.id))}>Abandon it, with no score</button>}
        </p>
      )}
    </Dialog>
  );
}

function Seats({ game }: { game: LiveGame }): VNode {
  const invitation = game.isDispatcher.value ? game.knownInvitation : undefined;
  const standing = standingOf(game);
  return (
    <>
      <ul class="choices">
        {game.positions.value.map((seat) => (
          <SeatRow key={seat.id} game={game} seat={seat} />
        ))}
      </ul>
      {standing && <p class="quiet">{standing}</p>}
      {invitation && <SharedLink label="Invitation link, for a friend" link={linkTo('game', game.id, invitation)} />}
    </>
  );
}

function standingOf({ ranked, positions, session }: LiveGame): string | undefined {
  if (!ranked.value) return 'This game is not ranked.';
  if (positions.value.some(({ relief }) => relief))
    return 'The game is not ranked once the relief dispatcher has held a territory.';
  return session.value.unattended === 'relief'
    ? 'The relief dispatcher works any territory that nobody holds. Once it has, the game is not ranked.'
    : undefined;
}
