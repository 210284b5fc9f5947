import type { Layout, Player, Seat } from '@highball/client';

export function capital(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

export function minutes(delay: number): string {
  return delay.toLocaleString('en-US', { minimumFractionDigits: 1, maximumFractionDigits: 1 });
}

/** To the second, such as `12:05`. */
export function minutesAndSeconds(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

export function dayAndTime(when: string | number): string {
  return new Date(when).toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short' });
}

export function roughly(seconds: number): string {
  const whole = Math.max(1, Math.round(seconds / 60));
  return whole < 90 ? `${whole} min` : `${Math.round(whole / 30) / 2} h`;
}

export function lengthIn({ units }: Pick<Layout, 'units'>, length: number): string {
  return `${length.toLocaleString('en-US')}\u00a0${units === 'us' ? 'ft' : 'm'}`;
}

/** Anyone may play under a guest's name, so it is always marked. */
export function nameOf({ name, guest }: Player): string {
  return guest ? `${name} (guest)` : name;
}

export function crewOf(crew: readonly Player[]): string {
  return crew.map(nameOf).join(', ');
}

export function dispatchersAt(positions: readonly Seat[]): string {
  const names = positions.flatMap(({ player, relief }) => (player ? nameOf(player) : relief ? 'the relief' : []));
  return [...new Set(names)].join(', ');
}

/** A track as commands name it, in the words of the railroad. */
export function trackWord(track: string): string {
  return /^[\dA-Z]/.test(track) ? `track ${track}` : `the ${track.replace('.', ', track ')}`;
}
