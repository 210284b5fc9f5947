import type { TokenSummary } from '@highball/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Awaited, useLoaded } from '../page/loading.js';
import { attempt } from '../page/mishap.js';
import { dayAndTime } from '../page/words.js';
import { become, client } from './player.js';

const DAY = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium' });

/** The player's tokens: this browser's, and then the others, newest first. */
export function SignIns(): VNode {
  const [revoked, setRevoked] = useState<string>();
  const { value: tokens, error } = useLoaded(() => client.tokens(), [revoked]);
  const revoke = (id: string): void => attempt(client.revokeToken(id).finally(() => setRevoked(id)));
  const inOrder = tokens && [...tokens].reverse().sort((one, other) => Number(other.current) - Number(one.current));
  return (
    <section class="paper" aria-labelledby="sign-ins">
      <h2 id="sign-ins">Where you are signed in</h2>
      {inOrder ? (
        <ul class="choices">
          {inOrder.map((token) => (
            <SignIn key={token.id} token={token} onRevoke={() => revoke(token.id)} />
          ))}
        </ul>
      ) : (
        <Awaited error={error} />
      )}
      <button onClick={() => attempt(client.signOutEverywhere().then(() => become(undefined)))}>
        Sign out everywhere
      </button>
    </section>
  );
}

function SignIn({ token, onRevoke }: { token: TokenSummary; onRevoke: () => void }): VNode {
  const since = dayAndTime(token.createdAt);
  return (
    <li>
      <span>
        <strong>{token.current ? 'This browser' : 'Elsewhere'}</strong>, since {since}
        <small class="quiet">
          Last used {DAY.format(new Date(token.usedAt))}. Expires {DAY.format(new Date(token.expiresAt))} if unused.
        </small>
      </span>
      {!token.current && (
        <button aria-label={`Revoke the sign-in of ${since}`} onClick={onRevoke}>
          Revoke
        </button>
      )}
    </li>
  );
}
