import type { SessionQuery, SessionSummary } from '@highball/client';
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { client, player } from '../account/player.js';
import { isFree } from '../game/seat-row.js';
import { linkTo } from '../page/address.js';
import { Awaited, useLoaded } from '../page/loading.js';
import { dispatchersAt, minutes, nameOf } from '../page/words.js';

const REFRESH_MS = 5000;
const MOST_SHOWN = 20;

const STATUS: Readonly<Record<SessionSummary['status'], string>> = {
  lobby: 'Not started',
  running: 'Running',
  paused: 'Paused',
  finished: 'Finished',
  abandoned: 'Abandoned',
};

export function SessionList({
  title,
  query,
  none,
}: {
  title: string;
  query: Partial<SessionQuery>;
  none: string;
}): VNode {
  const page = useLoaded(() => client.sessions({ ...query, limit: MOST_SHOWN }), [player.value?.id], {
    every: REFRESH_MS,
  });
  const heading = useId();
  // A player's own open games are listed under his games.
  const sessions = page.value?.items.filter((session) => query.mine ?? !isMine(session));
  return (
    <section aria-labelledby={heading}>
      <h2 id={heading}>{title}</h2>
      {(!page.value || page.error !== undefined) && <Awaited {...page} />}
      {sessions?.length === 0 && <p class="quiet">{none}</p>}
      <ul class="sessions">
        {sessions?.map((session) => (
          <SessionRow key={session.id} session={session} />
        ))}
      </ul>
    </section>
  );
}

function isMine({ host, positions }: SessionSummary): boolean {
  return [host, ...positions.flatMap((seat) => seat.player ?? [])].some(({ id }) => id === player.value?.id);
}

function scoreOf({ delayMinutes, par }: SessionSummary): string | undefined {
  if (delayMinutes === null) return undefined;
  return `${minutes(delayMinutes)} min, ${par ? `par ${minutes(par.delayMinutes)}` : 'no par yet'}`;
}

function SessionRow({ session }: { session: SessionSummary }): VNode {
  const free = session.positions.filter(isFree).length;
  const isOver = session.status === 'finished' || session.status === 'abandoned';
  const verb = isOver ? 'Result' : isMine(session) ? 'Return' : free > 0 && session.seats === 'open' ? 'Join' : 'Watch';
  const notes = [
    scoreOf(session) ?? STATUS[session.status],
    !isOver && free > 0 && `${free} free`,
    session.visibility === 'private' && 'private',
  ];
  return (
    <li>
      <a href={linkTo('game', session.id)}>
        <strong class="cut">{session.scenarioName}</strong>
        <span class="cut">{dispatchersAt(session.positions) || nameOf(session.host)}</span>
        <span class="quiet">{notes.filter(Boolean).join(' · ')}</span>
        <b>{verb}</b>
      </a>
    </li>
  );
}
