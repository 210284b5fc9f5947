import { signal } from '@preact/signals';

type PageName = 'game' | 'playback' | 'leaderboard';

export interface Address {
  readonly page: string;
  readonly id: string;
  readonly invitation: string | undefined;
  /** In a playback: which of the debrief's moments to open at, from 1. */
  readonly moment: number | undefined;
}

/** Pages are named after the `#`, so that an invitation never reaches a server's log. */
export const address = signal(read());
addEventListener('hashchange', () => (address.value = read()));

export const LOBBY = '#/';
export const ACCOUNT = '#/account';

export function linkTo(page: PageName, id: string, invitation?: string): string {
  return `#/${[page, id, ...(invitation ? [invitation] : [])].map(encodeURIComponent).join('/')}`;
}

export function linkToMoment(playback: string, moment: number): string {
  return `${playback}?moment=${moment}`;
}

export function go(link: string): void {
  location.hash = link;
}

function read(): Address {
  const [path, query] = location.hash.split('?');
  const moment = Number(new URLSearchParams(query).get('moment')) || undefined;
  const [, page = '', id = '', invitation] = path.split('/').map(decoded);
  return { page: id || path === ACCOUNT ? page : '', id, invitation, moment };
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
