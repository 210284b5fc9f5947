import type { TrainId } from '@highball/scenario';
import type { OfficeParts } from './parts.js';

/** Telephones for a helper, unless one is already on its way to the train. Returns whether it did. */
export function callHelper(train: TrainId, { sheet, call }: OfficeParts): boolean {
  const entry = sheet.entry(train);
  if (entry.helperComing) return false;
  entry.helperComing = true;
  call({ kind: 'helper', train });
  return true;
}
