import type { Layout } from '@highball/protocol';

export function twoDigits(value: number): string {
  return String(Math.floor(value)).padStart(2, '0');
}

/** A game second as the office clock shows it, such as `06:05`. */
export function clockAt({ start }: Pick<Layout, 'start'>, t: number): string {
  const minutes = (start.timeOfDay + t) / 60;
  return `${twoDigits((minutes / 60) % 24)}:${twoDigits(minutes % 60)}`;
}
