import { signal } from '@preact/signals';

type PageName = 'game' | 'playback' | 'leaderboard' | 'scenario' | 'write' | 'draft';

export interface Address {
  readonly page: string;
  readonly id: string;
  readonly invitation: string | undefined;
  /** In a playback: which of the debrief's moments to open at, from 1. */
  readonly moment: number | undefined;
  readonly query: URLSearchParams;
}

/** Pages are named after the `#`, so that an invitation never reaches a server's log. */
export const address = signal(read());
addEventListener('hashchange', () => (address.value = read()));

export const LOBBY = '#/';
export const ACCOUNT = '#/account';
export const WRITE = '#/write';
export const MINE = '#/mine';

export function linkTo(page: PageName, id: string, invitation?: string): string {
  return `#/${[page, id, ...(invitation ? [invitation] : [])].map(encodeURIComponent).join('/')}`;
}

export function linkToMoment(playback: string, moment: number): string {
  return `${playback}?moment=${moment}`;
}

export function linkToSearch(search: Readonly<Record<string, string>>): string {
  const query = new URLSearchParams(Object.entries(search).filter(([, value]) => value !== '')).toString();
  return query ? `${LOBBY}?${query}` : LOBBY;
}

export function go(link: string): void {
  location.hash = link;
}

/** Gives the open page another address, without opening it afresh. */
export function rename(link: string): void {
  history.replaceState(null, '', link);
}

function read(): Address {
  const [path, search] = location.hash.split('?');
  const query = new URLSearchParams(search);
  const moment = Number(query.get('moment')) || undefined;
  const [, page = '', id = '', invitation] = path.split('/').map(decoded);
  return { page: id || [ACCOUNT, WRITE, MINE].includes(path) ? page : '', id, invitation, moment, query };
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
