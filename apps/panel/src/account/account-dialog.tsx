import type { Player } from '@highball/client';
import type { VNode } from 'preact';
import { Dialog } from '../page/dialog.js';
import { Form } from '../page/form.js';
import { become, client, paperwork, player, type Paperwork } from './player.js';

interface Blank {
  readonly title: string;
  readonly note?: string;
  readonly action: string;
  readonly fields: 'none' | 'name' | 'password' | 'current-password' | 'new-password';
  readonly others: readonly Paperwork[];
  send(name: string, password: string): Promise<Player | undefined>;
}

const FOR_GOOD = 'Your scores stay on the leaderboards, without your name. This cannot be undone.';

const BLANKS: Readonly<Record<Paperwork, Blank>> = {
  guest: {
    title: 'Play as a guest',
    note: 'A name is all that you need. You can make it an account later, and keep your scores.',
    action: 'Play',
    fields: 'name',
    others: ['sign-in'],
    send: (name) => client.playAsGuest(name),
  },
  author: {
    title: 'Write as a guest',
    note: 'The server checks and imports only for someone with a name. You can make it an account later, and keep your scenarios.',
    action: 'Go on',
    fields: 'name',
    others: ['sign-in'],
    send: (name) => client.playAsGuest(name),
  },
  'sign-in': {
    title: 'Sign in',
    action: 'Sign in',
    fields: 'current-password',
    others: ['sign-up', 'guest'],
    send: (name, password) => client.signIn(name, password).then(() => client.me()),
  },
  'sign-up': {
    title: 'Make an account',
    action: 'Make the account',
    fields: 'new-password',
    others: ['sign-in'],
    send: (name, password) => client.signUp(name, password),
  },
  keep: {
    title: 'Keep your scores in an account',
    note: 'Your games and scores stay yours, and you can sign in from any browser.',
    action: 'Make the account',
    fields: 'new-password',
    others: [],
    send: (name, password) => client.keepAccount(name, password),
  },
  'sign-out': {
    title: 'Sign out for good?',
    note: 'A guest cannot sign in again. Your scores stay on the leaderboards, but your games and scenarios are lost to you.',
    action: 'Sign out',
    fields: 'none',
    others: ['keep'],
    send: () => client.signOut().then(() => undefined),
  },
  delete: {
    title: 'Delete your account?',
    note: FOR_GOOD,
    action: 'Delete it for good',
    fields: 'password',
    others: [],
    send: (_, password) => client.deleteAccount(password).then(() => undefined),
  },
  'delete-guest': {
    title: 'Delete this guest?',
    note: FOR_GOOD,
    action: 'Delete it for good',
    fields: 'none',
    others: [],
    send: () => client.deleteAccount().then(() => undefined),
  },
};

export function AccountDialog(): VNode | null {
  const asked = paperwork.value;
  if (!asked) return null;
  const blank = BLANKS[asked.form];
  const { fields } = blank;
  const submit = async (field: (name: string) => string): Promise<void> => {
    become(await blank.send(field('name'), field('password')));
    paperwork.value = undefined;
    asked.then?.();
  };
  return (
    <Dialog key={asked.form} title={blank.title} onClose={() => (paperwork.value = undefined)}>
      {blank.note && <p>{blank.note}</p>}
      <Form action={blank.action} onSubmit={submit}>
        {fields !== 'none' && fields !== 'password' && (
          <label>
            Your name
            <input name="name" required maxLength={64} autocomplete="username" defaultValue={player.value?.name} />
          </label>
        )}
        {fields.endsWith('password') && (
          <label>
            {fields === 'new-password' ? 'A password of at least 8 characters' : 'Password'}
            <input
              name="password"
              type="password"
              required
              autocomplete={fields === 'new-password' ? fields : 'current-password'}
            />
          </label>
        )}
      </Form>
      <p class="row">
        {blank.others.map((form) => (
          <button key={form} class="link" onClick={() => (paperwork.value = { ...asked, form })}>
            {BLANKS[form].title}
          </button>
        ))}
      </p>
    </Dialog>
  );
}
