import { clockAt, MAX_MESSAGE_LENGTH, type Layout } from '@highball/client';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Talk } from '../game/talk.js';
import { reasonOf } from '../page/mishap.js';
import { nameOf } from '../page/words.js';

export function Chat({ talk, layout, closed }: { talk: Talk; layout: Layout; closed?: boolean }): VNode {
  const [problem, setProblem] = useState<string>();
  const log = useRef<HTMLDivElement>(null);
  const messages = talk.messages.value;
  useLayoutEffect(() => {
    log.current!.scrollTop = log.current!.scrollHeight;
    talk.read.value = Math.max(talk.read.value, messages.length);
  }, [messages]);
  const send = (event: Event): void => {
    event.preventDefault();
    setProblem(undefined);
    talk.sendDraft().catch((error: unknown) => setProblem(reasonOf(error)));
  };
  return (
    <section class="chat paper" aria-labelledby="chat">
      <h2 id="chat">Dispatchers’ wire</h2>
      <div ref={log} class="log" role="log" aria-labelledby="chat" tabIndex={0}>
        {messages.length === 0 && <p class="quiet">Only this game’s dispatchers read what is said here.</p>}
        {messages.map(({ number, t, from, text }) => (
          <p key={number}>
            <time>{clockAt(layout, t)}</time> <strong>{nameOf(from)}</strong> <bdi>{text}</bdi>
          </p>
        ))}
      </div>
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
      <form hidden={closed} onSubmit={send}>
        <input
          id="message"
          aria-label="Message"
          placeholder="A short message"
          autocomplete="off"
          maxLength={MAX_MESSAGE_LENGTH}
          value={talk.draft.value}
          onInput={(event) => (talk.draft.value = event.currentTarget.value)}
        />
        <button>Send</button>
      </form>
    </section>
  );
}
