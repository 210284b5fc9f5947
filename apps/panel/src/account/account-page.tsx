import './account.css';
import type { Player } from '@highball/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { go, LOBBY } from '../page/address.js';
import { Form } from '../page/form.js';
import { Frame } from '../page/frame.js';
import { nameOf } from '../page/words.js';
import { client, paperwork, player } from './player.js';
import { SignIns } from './sign-ins.js';

export function AccountPage(): VNode {
  const me = player.value;
  return (
    <Frame title="Your account">
      {me ? (
        <Sheets key={me.id} me={me} />
      ) : (
        <section class="welcome">
          <h1>You are not signed in</h1>
          <a href={LOBBY}>Back to the lobby</a>
        </section>
      )}
    </Frame>
  );
}

function Sheets({ me }: { me: Player }): VNode {
  const [changes, setChanges] = useState(0);
  return (
    <>
      <section class="welcome">
        <h1>{nameOf(me)}</h1>
      </section>
      <div class="own-account">
        {me.guest ? (
          <Guest />
        ) : (
          <Password key={changes} me={me} changed={changes > 0} onChange={() => setChanges(changes + 1)} />
        )}
        {!me.guest && <SignIns key={`after ${changes}`} />}
        <Deletion me={me} />
      </div>
    </>
  );
}

function Guest(): VNode {
  return (
    <section class="paper" aria-labelledby="guest">
      <h2 id="guest">Keep your scores</h2>
      <p>
        A guest lives in this browser alone, and is lost if it stays away for long. With a password you can sign in from
        any browser, and your games and scores stay yours.
      </p>
      <button class="primary" onClick={() => (paperwork.value = { form: 'keep' })}>
        Choose a password
      </button>
    </section>
  );
}

function Password({ me, changed, onChange }: { me: Player; changed: boolean; onChange: () => void }): VNode {
  const submit = (field: (name: string) => string): Promise<void> =>
    client.changePassword(field('current'), field('new')).then(onChange);
  return (
    <section class="paper" aria-labelledby="password">
      <h2 id="password">Password</h2>
      {changed ? (
        <p class="done" role="status">
          Your password is changed, and you are signed out everywhere else.
        </p>
      ) : (
        <p>Changing it signs you out everywhere else.</p>
      )}
      <Form action="Change the password" onSubmit={submit}>
        {/* Tells a password manager whose password this is. */}
        <input hidden readOnly autocomplete="username" value={me.name} />
        <label>
          Your password now
          <input name="current" type="password" required autocomplete="current-password" />
        </label>
        <label>
          A new one, of at least 8 characters
          <input name="new" type="password" required autocomplete="new-password" />
        </label>
      </Form>
    </section>
  );
}

function Deletion({ me }: { me: Player }): VNode {
  const ask = (): void => {
    paperwork.value = { form: me.guest ? 'delete-guest' : 'delete', then: () => go(LOBBY) };
  };
  return (
    <section class="paper" aria-labelledby="deletion">
      <h2 id="deletion">Leave for good</h2>
      <p>
        Your scores, messages and public scenarios stay, without your name. You give up your positions, and a game that
        nobody else is in ends.
      </p>
      <button class="grave" onClick={ask}>
        {me.guest ? 'Delete this guest…' : 'Delete your account…'}
      </button>
    </section>
  );
}
