import type { ViewItem } from '@highball/client';
import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import type { HomeSignal } from '../desk/railroad.js';
import { capital, trackWord } from '../page/words.js';
import { moveTo } from './strokes.js';

type State = ViewItem<'signals'>['state'];

/** As on a position-light signal, the bar lies level for stop and stands upright for clear. */
const BARS: Readonly<Record<State, string>> = {
  stop: 'M-4 0h8',
  clear: 'M0-4v8',
  called: 'M-3 3l6-6',
  'time-locking': 'M0-4v4h3.5',
  unknown: '',
};

const STATE_WORDS: Readonly<Record<State, string>> = {
  stop: 'at stop',
  clear: 'clear',
  called: 'called',
  'time-locking': 'running time',
  unknown: 'not indicated',
};

export function signalWords({ state, to, speed, fleeted }: ViewItem<'signals'>): string {
  const pace = speed === 'restricted' ? ' for a call-on' : speed && speed !== 'normal' ? ` at ${speed} speed` : '';
  return `${fleeted ? 'fleeted, ' : ''}${STATE_WORDS[state]}${to ? ` to ${trackWord(to)}` : ''}${pace}`;
}

/** Stands beside its track, with its head pointing the way that the engineer is going. */
export function SignalHead({ signal }: { signal: HomeSignal }): VNode {
  const desk = useDesk();
  const { id, head, foot, direction, facing, point } = signal;
  const item = desk.picture.item('signals', id)!;
  const isPending = desk.controls.pending.value.some(({ route }) => route?.signal === id);
  const state = isPending && item.state !== 'clear' ? 'called' : item.state;
  const stacked = Object.values(desk.picture.all('stack')).filter((each) => each.signal === id).length;
  const isPicked = desk.selection.value.signal === signal;
  const isTouched = useComputed(() => desk.touched.value === signal.lever);
  const side = facing === 'right' ? 1 : -1;
  const label = [
    `${capital(desk.railroad.signalName(id))}, to the ${direction} from ${trackWord(signal.routes[0].from)}: ${signalWords({ ...item, state })}`,
    stacked > 0 && `, ${stacked} stacked`,
  ];
  return (
    <g
      class={`signal ${state} ${item.speed === 'restricted' ? 'call-on' : ''} ${point.worked === 'crews' ? 'crews' : ''} ${signal.isWrongWay ? 'wrong-way' : ''} ${isTouched.value ? 'touched' : ''} ${desk.concerns(point.territory) ? '' : 'dimmed'}`}
      data-signal={id}
      role="button"
      tabindex={desk.cursor.value === signal ? 0 : -1}
      aria-pressed={isPicked}
      transform={moveTo(head)}
      onClick={() => desk.select(isPicked ? {} : { signal })}
      onFocus={() => desk.moveCursor(signal)}
    >
      <title>{label.filter(Boolean).join('')}</title>
      <rect
        class="reach"
        x={-18 - 5 * side}
        y={-14 + 4 * Math.sign(head[1] - (foot ?? signal.at)[1])}
        width={36}
        height={28}
      />
      {desk.hints.value.includes(id) && <circle class="hint" r={14} />}
      <circle class="ring" r={11.5} />
      <path class="mast" d={`M${-7 * side} 0h${-10 * side}${foot ? `V${foot[1] - head[1]}` : 'm0 -5v10'}`} />
      {item.fleeted && <circle class="fleeted" r={10.5} />}
      <circle class="head" r={7.5} />
      <path class="bar" d={BARS[state]} />
      <g class="name" transform={`translate(${31 * side} 0)`} aria-hidden="true">
        <rect x={-18} y={-7} width={36} height={16} rx={2} />
        <text y={5}>{signal.name}</text>
      </g>
      {stacked > 0 && (
        <g class="stack-count" transform={`translate(${-15 * side} 0)`}>
          <rect x={-6} y={-7} width={12} height={14} rx={2} />
          <text y={4}>{stacked}</text>
        </g>
      )}
    </g>
  );
}
