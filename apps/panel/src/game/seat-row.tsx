import type { Seat } from '@highball/client';
import type { VNode } from 'preact';
import { asPlayer, client } from '../account/player.js';
import { capital, nameOf } from '../page/words.js';
import type { LiveGame } from './live-game.js';

export function isFree({ player, relief }: Seat): boolean {
  return !player && !relief;
}

export function maySit(game: LiveGame): boolean {
  return game.isDispatcher.value || game.session.value.seats === 'open' || game.knownInvitation !== undefined;
}

/** A position, who has it, and what this visitor may do about that. */
export function SeatRow({ game, seat }: { game: LiveGame; seat: Seat }): VNode {
  const { id, name, player, present, relief } = seat;
  const territories = game.desk.layout.territories.filter(({ position }) => position === id);
  const isMe = player !== null && player.id === game.me.value;
  const take = (): void => asPlayer(() => game.ask(client.takePosition(game.id, id, game.knownInvitation)));
  const vacate = `${isMe ? 'Leave' : 'Free'} the position`;
  return (
    <li>
      <span>
        <strong>{capital(name)}</strong>{' '}
        <small class="quiet">{territories.map((territory) => territory.name).join(', ')}</small>
        <br />
        {player && `${nameOf(player)}${isMe ? ': you' : present ? '' : ', away'}`}
        {!player && (relief ? 'The relief dispatcher' : 'Free')}
      </span>
      {isFree(seat) && game.isHost.value && (
        <button aria-label={`Seat the relief: ${name}`} onClick={() => seatRelief(game, seat)}>
          Seat the relief
        </button>
      )}
      {isFree(seat) && maySit(game) && (
        <button
          class={game.isDispatcher.value ? '' : 'primary'}
          aria-label={`Take the position: ${name}`}
          onClick={take}
        >
          Take the position
        </button>
      )}
      {!isFree(seat) && (isMe || game.isHost.value) && (
        <button aria-label={`${vacate}: ${name}`} onClick={() => free(game, seat, vacate)}>
          {vacate}
        </button>
      )}
    </li>
  );
}

function seatRelief(game: LiveGame, { id }: Seat): void {
  game.unrank({
    why: 'The relief dispatcher is the computer. It plans the meets and works the levers of this position by itself. Once it has held a territory, the game is not ranked.',
    action: 'Seat the relief',
    take: () => game.ask(client.seatRelief(game.id, id)),
  });
}

function free(game: LiveGame, { id, relief }: Seat, action: string): void {
  const take = (): void => game.ask(client.leavePosition(game.id, id));
  const mayFallToRelief =
    game.session.value.unattended === 'relief' || game.positions.value.some((each) => each.relief);
  if (relief || !mayFallToRelief || game.status.value === 'lobby') return take();
  const why =
    'Unless another player covers for this position, the relief dispatcher may take over its territory, and then the game is not ranked.';
  game.unrank({ why, action, take });
}
