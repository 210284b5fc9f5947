import type { VNode } from 'preact';
import { ACCOUNT } from '../page/address.js';
import { attempt } from '../page/mishap.js';
import { nameOf } from '../page/words.js';
import { become, client, paperwork, player } from './player.js';

export function AccountBadge(): VNode {
  const me = player.value;
  if (!me) return <button onClick={() => (paperwork.value = { form: 'sign-in' })}>Sign in</button>;
  const signOut = (): void => {
    if (me.guest) paperwork.value = { form: 'sign-out' };
    else attempt(client.signOut().then(() => become(undefined)));
  };
  return (
    <>
      <a class="cut" href={ACCOUNT} title="Your account">
        <strong>{nameOf(me)}</strong>
      </a>
      {me.guest && <button onClick={() => (paperwork.value = { form: 'keep' })}>Make an account</button>}
      <button onClick={signOut}>Sign out</button>
    </>
  );
}
