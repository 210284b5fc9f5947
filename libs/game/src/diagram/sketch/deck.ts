import type { Diagram } from '@highball/protocol';
import type { ControlPoint } from '@highball/scenario';
import * as size from '../measures.js';
import { plateWidth } from '../plate-width.js';
import { boxAround, middleOf, type Box } from './paths.js';
import type { Trackwork } from './trackwork.js';

/** Plates that touch, and so move as one. */
interface Bank {
  count: number;
  width: number;
  /** The sum, over its plates, of where each would have the bank begin. */
  wishes: number;
}

/** One line's plates, in the order of their control points, and each as near to its own as the others allow. */
export function platesOf(points: readonly ControlPoint[], track: Trackwork, board: Box): Diagram['plates'] {
  const plates = points
    .map((point) => {
      const site = boxAround(point.signals.flatMap(({ leg }) => (leg.next ? [track.endOf(leg)] : [])));
      return { point: point.id, line: point.place.line, at: middleOf(site), width: plateWidth(point), site };
    })
    .sort((a, b) => a.at[0] - b.at[0] || a.at[1] - b.at[1]);
  const leftOf = ({ count, width, wishes }: Bank): number =>
    Math.round(Math.max(board.from[0], Math.min(wishes / count, board.to[0] - width)));

  const banks: Bank[] = [];
  for (const { at, width } of plates) {
    let bank = { count: 1, width: width + size.BETWEEN_PLATES, wishes: at[0] - width / 2 };
    for (let last = banks.at(-1); last && leftOf(last) + last.width > leftOf(bank); last = banks.at(-1)) {
      const wishes = last.wishes + bank.wishes - bank.count * last.width;
      bank = { count: last.count + bank.count, width: last.width + bank.width, wishes };
      banks.pop();
    }
    banks.push(bank);
  }

  let next = 0;
  for (const bank of banks) {
    let left = leftOf(bank);
    for (const plate of plates.slice(next, (next += bank.count))) {
      plate.at[0] = Math.round(left + plate.width / 2);
      left += plate.width + size.BETWEEN_PLATES;
    }
  }
  return plates;
}
