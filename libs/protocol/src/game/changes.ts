import type { Changes, View } from './view.js';

/** Brings a view up to date, in place. */
export function applyChanges(view: View, changes: Changes): void {
  const collections: Record<string, Record<string, unknown> | undefined> = view;
  for (const [name, changed] of Object.entries(changes)) {
    const items = (collections[name] ??= {});
    for (const [id, item] of Object.entries(changed)) {
      if (item === null) delete items[id];
      else items[id] = item;
    }
  }
}
