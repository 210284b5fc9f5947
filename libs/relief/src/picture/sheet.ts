import type { Timing, View } from '@highball/protocol';

/** What the train sheet has of a train, whose id may be any word, even `constructor`. */
export function timesOnSheet({ sheet }: View, id: string): readonly Timing[] {
  return Object.hasOwn(sheet, id) ? sheet[id].times : [];
}
