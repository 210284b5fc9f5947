import type { Draft } from '../format/draft.js';
import type { Document } from '../format/schema.js';
import type { Report } from '../problems.js';

export function checkConsists(draft: Draft<Document>, report: Report): void {
  for (const [id, consist] of Object.entries(draft.consists ?? {})) {
    const path = ['consists', id];
    const curve = consist?.effortCurve;
    for (const key of ['power', 'effort'] as const) {
      if (!curve && consist?.[key] === undefined) {
        report([...path, key], 'A consist needs both `power` and `effort`, or else an `effortCurve`.');
      } else if (curve && consist[key] !== undefined) {
        report([...path, key], 'Give `power` and `effort`, or an `effortCurve`, but not both.');
      }
    }
    curve?.forEach((point, index) => {
      if (index > 0 && (point?.[0] ?? NaN) <= (curve[index - 1]?.[0] ?? NaN)) {
        report([...path, 'effortCurve', index], "An effort curve's speeds must rise from one point to the next.");
      }
    });
    if (curve?.[0]?.[1] === 0) report([...path, 'effortCurve', 0], 'A train with no effort at rest can never start.');
  }
}
