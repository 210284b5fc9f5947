import type { Layout } from '@highball/protocol';

/** The name of each place and control point, by its id. The two ends of a siding are told apart. */
export function placeNames({ places, points }: Pick<Layout, 'places' | 'points'>): Map<string, string> {
  const names = new Map(places.map(({ id, name }) => [id, name]));
  for (const { id, name } of points) {
    if (!names.has(id)) names.set(id, `${name}, ${id.endsWith('.L') ? 'left' : 'right'} end`);
  }
  return names;
}
