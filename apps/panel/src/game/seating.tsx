import type { Seat } from '@highball/client';
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { asPlayer, client } from '../account/player.js';
import { linkTo } from '../page/address.js';
import { Dialog } from '../page/dialog.js';
import { Icon } from '../page/icon.js';
import { capital, nameOf } from '../page/words.js';
import type { LiveGame } from './live-game.js';

/** The session whose free positions a visitor has turned down. */
const declined = signal<string | undefined>(undefined);

function maySit(game: LiveGame): boolean {
  return game.isDispatcher.value || game.session.value.seats === 'open' || game.knownInvitation !== undefined;
}

/** Lies over the machine before the start, and for a visitor who could take a free position. */
export function Seating({ game }: { game: LiveGame }): VNode | null {
  const { status, positions, session, id, isSeated } = game;
  const isWaiting = status.value === 'lobby';
  const isInvited =
    !isSeated.value && maySit(game) && positions.value.some(({ player }) => !player) && declined.value !== id;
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
  return (
    <>
      <ul class="choices">
        {game.positions.value.map((seat) => (
          <SeatRow key={seat.id} game={game} seat={seat} />
        ))}
      </ul>
      {invitation && <Invitation link={new URL(linkTo('game', game.id, invitation), location.href).href} />}
    </>
  );
}

function SeatRow({ game, seat: { id, name, player, present } }: { game: LiveGame; seat: Seat }): VNode {
  const territories = game.desk.layout.territories.filter(({ position }) => position === id);
  const isMe = player !== null && player.id === game.me.value;
  const take = (): void => asPlayer(() => game.ask(client.takePosition(game.id, id, game.knownInvitation)));
  return (
    <li>
      <span>
        <strong>{capital(name)}</strong>{' '}
        <small class="quiet">{territories.map((territory) => territory.name).join(', ')}</small>
        <br />
        {player ? `${nameOf(player)}${isMe ? ': you' : present ? '' : ', away'}` : 'Free'}
      </span>
      {!player && maySit(game) && (
        <button
          class={game.isDispatcher.value ? '' : 'primary'}
          aria-label={`Take the position: ${name}`}
          onClick={take}
        >
          Take the position
        </button>
      )}
      {player && (isMe || game.isHost.value) && (
        <button
          aria-label={`${isMe ? 'Leave' : 'Free'} the position: ${name}`}
          onClick={() => game.ask(client.leavePosition(game.id, id))}
        >
          {isMe ? 'Leave' : 'Free'} the position
        </button>
      )}
    </li>
  );
}

function Invitation({ link }: { link: string }): VNode {
  const [copied, setCopied] = useState(false);
  const copy = (event: Event): void => {
    event.preventDefault();
    (event.currentTarget as HTMLFormElement).querySelector('input')!.select();
    // A page that is served without TLS has no `navigator.clipboard`.
    if (isSecureContext)
      navigator.clipboard.writeText(link).then(
        () => setCopied(true),
        () => undefined,
      );
    else setCopied(document.execCommand('copy'));
  };
  return (
    <form class="invitation" onSubmit={copy}>
      <label>
        Invitation link, for a friend
        <input readOnly value={link} onFocus={(event) => event.currentTarget.select()} />
      </label>
      <button>{copied ? 'Copied' : 'Copy'}</button>
    </form>
  );
}
