import type { ViewItem } from '@highball/client';
import type { VNode } from 'preact';
import { useDesk, type Desk } from '../desk/desk.js';
import type { HomeSignal } from '../desk/railroad.js';
import { moveTo } from './strokes.js';

const ABOVE_TRACK = 19;
const LONGEST_NUMBER = 10;

interface Tag {
  readonly train: string;
  readonly item: ViewItem<'trains'>;
  readonly text: string;
  readonly width: number;
  readonly side: number;
  x: number;
  readonly y: number;
}

/** Each train's number, over the lamp that its head has lit, or over its yard or spur. Beyond the lamps, it stays at the last report. */
export function TrainTags({ squeeze = 1 }: { squeeze?: number }): VNode {
  const desk = useDesk();
  const picked = desk.selection.value.train;
  return (
    <>
      {tagsOf(desk, squeeze).map(({ train, item, text, width, side, x, y }) => (
        <g
          key={train}
          class={`tag ${item.class} ${item.status} ${item.circuit !== null && !item.seen ? 'unseen' : ''} ${train === picked ? 'picked' : ''}`}
          data-train={train}
          transform={moveTo([x, y])}
          onClick={() => desk.attend(train)}
        >
          <title>{`Train ${train}, for ${desk.railroad.endOf(item)}`}</title>
          <path transform={`scale(${side} 1)`} d={`M${-width / 2} -8h${width - 7}l7 8l-7 8h${7 - width}z`} />
          <text x={-3 * side} y={4.5}>
            {text}
          </text>
        </g>
      ))}
    </>
  );
}

function tagsOf(desk: Desk, squeeze: number): Tag[] {
  const { picture, railroad } = desk;
  const trains = Object.entries(picture.all('trains')).sort(([, a], [, b]) => a.ready - b.ready);
  const tags: Tag[] = [];
  const add = (train: string, item: Tag['item'], text: string, x: number, y: number, side: number): number =>
    tags.push({ train, item, text, width: 16 + 7 * text.length, side, x: x * squeeze, y: y - ABOVE_TRACK });

  const queues = new Map<HomeSignal, typeof trains>();
  for (const [train, item] of trains) {
    const lamp = railroad.spotOf(item);
    const exit = railroad.exitsFor(item).at(0);
    const doubt = item.circuit !== null && !item.seen ? '?' : '';
    if (lamp) add(train, item, numberOf(train) + doubt, ...lamp, railroad.headingOf(item) === 'left' ? -1 : 1);
    else if (exit) queues.set(exit, [...(queues.get(exit) ?? []), [train, item]]);
  }
  // Of the trains that wait for one signal, only the first has room for its number.
  for (const [{ at, facing }, [[train, item], ...behind]] of queues) {
    const side = facing === 'left' ? -1 : 1;
    const text = behind.length > 0 ? `${numberOf(train)} +${behind.length}` : numberOf(train);
    add(train, item, text, at[0] - side * (side > 0 ? 32 : 38 + 3.5 * text.length), at[1], side);
  }
  return apart(tags);
}

function numberOf(train: string): string {
  return train.length > LONGEST_NUMBER ? `${train.slice(0, LONGEST_NUMBER - 1)}…` : train;
}

/** Numbers that would overlap are moved along their track, each by half. */
function apart(tags: Tag[]): Tag[] {
  const inOrder = [...tags].sort((a, b) => a.y - b.y || a.x - b.x);
  const overlap = (left: Tag, right: Tag): number =>
    left.y === right.y ? Math.max(0, (left.width + right.width) / 2 + 2 - (right.x - left.x)) : 0;
  for (let index = inOrder.length - 1; index > 0; index--)
    inOrder[index - 1].x -= overlap(inOrder[index - 1], inOrder[index]) / 2;
  for (let index = 1; index < inOrder.length; index++) inOrder[index].x += overlap(inOrder[index - 1], inOrder[index]);
  return tags;
}
