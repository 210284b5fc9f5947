import type { VNode } from 'preact';
import { Icon } from '../page/icon.js';
import type { Keys } from './keys.js';
import type { Talk } from './talk.js';

export function ChatButton({ talk }: { talk: Talk }): VNode {
  const unread = talk.messages.value.length - talk.read.value;
  return (
    <button
      class="tool"
      title="Chat (T)"
      aria-label={unread > 0 ? `Chat, ${unread} unread` : 'Chat'}
      aria-expanded={talk.isOpen.value}
      onClick={() => (talk.isOpen.value = !talk.isOpen.value)}
    >
      <Icon name="chat" />
      {unread > 0 && <b class="badge">{unread}</b>}
    </button>
  );
}

export function chatKeys(talk: Talk): Keys {
  return {
    t: () => {
      talk.isOpen.value = true;
      requestAnimationFrame(() => document.getElementById('message')?.focus());
    },
  };
}
