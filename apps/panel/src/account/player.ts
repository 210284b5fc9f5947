import { Client, type Player } from '@highball/client';
import { batch, signal, type Signal } from '@preact/signals';
import { kept } from '../page/kept.js';
import { tell } from '../page/mishap.js';

export type Paperwork = 'guest' | 'author' | 'sign-in' | 'sign-up' | 'keep' | 'sign-out' | 'delete' | 'delete-guest';

const readSaved = (): Signal<{ token: string; player: Player } | null> => kept('player', null, 'browser');
const saved = readSaved();

export const client = new Client(new URL('.', location.href).href, saved.value?.token);
export const player = signal<Player | undefined>(saved.value?.player);

/** False until the server has been asked whether a saved token is still good. */
export const identified = signal(!client.token);

/** The form that the player has been asked to fill in, and what waits on it. */
export const paperwork = signal<{ form: Paperwork; then?: () => void } | undefined>(undefined);

client.onTokenRefused = ({ code, message }) => {
  // A suspended guest needs its token again if it is reinstated, and another tab may have saved a newer one.
  if (code !== 'suspended' && readSaved().value?.token === client.token) saved.value = null;
  client.token = undefined;
  player.value = undefined;
  tell(code === 'suspended' ? message : 'You have been signed out: your sign-in has expired, or was revoked.');
};

if (client.token) {
  void client
    .me()
    .then(become, () => undefined)
    .finally(() => (identified.value = true));
}

export function become(who: Player | undefined): void {
  if (!who) client.token = undefined;
  const known = who && { id: who.id, name: who.name, guest: who.guest };
  batch(() => {
    player.value = known;
    saved.value = known && client.token ? { token: client.token, player: known } : null;
  });
}

/** Does something that needs a player, after asking for a name if there is none yet. */
export function asPlayer(then: () => void, form: 'guest' | 'author' = 'guest'): void {
  if (player.value) then();
  else paperwork.value = { form, then };
}
