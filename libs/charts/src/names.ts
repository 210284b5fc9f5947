import type { Layout } from '@highball/protocol';

/** The name of each place and control point, by its id. The control points of one place are told apart. */
export function placeNames({ places, points }: Pick<Layout, 'places' | 'points'>): Map<string, string> {
  const names = new Map(places.map(({ id, name }) => [id, name]));
  for (const { id, name } of points) {
    const end = id.endsWith('.L') ? 'left end' : id.endsWith('.R') ? 'right end' : id;
    if (!names.has(id)) names.set(id, `${name}, ${end}`);
  }
  return names;
}
