import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { AccountBadge } from '../account/account-badge.js';
import { LOBBY, MINE, WRITE } from './address.js';
import emblem from './emblem.svg';

export function useTitle(title: string | undefined): void {
  useEffect(() => void (document.title = title ? `${title} · Highball` : 'Highball'), [title]);
}

export function HomeLink(): VNode {
  return (
    <a class="home" href={LOBBY} aria-label="Highball: the lobby">
      <img src={emblem} alt="" width="28" height="28" />
      <span>Highball</span>
    </a>
  );
}

/** Around every page that is read and not played. */
export function Frame({ title, children }: { title?: string; children: ComponentChildren }): VNode {
  useTitle(title);
  return (
    <div class="frame">
      <header class="top-bar">
        <HomeLink />
        <a href={WRITE}>Write a scenario</a>
        <a href={MINE}>My scenarios</a>
        <a href="./docs">API</a>
        <AccountBadge />
      </header>
      <main>{children}</main>
    </div>
  );
}
