import { clockAt, type Action } from '@highball/client';
import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import { isWanting } from '../desk/drafts.js';
import { meetsAhead } from '../desk/meets.js';
import { isChangingEnds } from '../desk/ways.js';
import { xOf } from '../machine/strokes.js';
import { capital, trackWord } from '../page/words.js';
import { Note } from './note.js';

// Slips that ask for no answer.

const LAST_MINUTES = 45;

/** Until a route into the siding is set or stacked. */
export function Meets(): VNode {
  const desk = useDesk();
  const { railroad, picture } = desk;
  const meets = useComputed(() => meetsAhead(railroad, picture)).value;
  const stack = Object.values(picture.all('stack'));
  const isArranged = (place: string): boolean =>
    [...railroad.signals.values()]
      .filter(({ point }) => point.place === place)
      .some(
        (signal) =>
          desk.linedAt(signal)?.to === 'siding' ||
          stack.some((each) => each.signal === signal.id && each.to === 'siding'),
      );
  return (
    <>
      {meets
        .filter(({ point }) => desk.holds(point.territory) && !isArranged(point.place))
        .map(({ trains, point }) => {
          const tooLong = trains.find((train) => picture.item('trains', train)?.tooLongFor.includes(point.place));
          return (
            <Note key={trains.join()} icon="fit" title="Meet ahead" onShow={() => desk.visit(point)}>
              {trains.join(' and ')}, near {point.name}.{tooLong && ` ${tooLong} is too long for that siding.`}
            </Note>
          );
        })}
    </>
  );
}

/** For as long as a route behind a train keeps it from changing ends. */
export function HeldFromTurning(): VNode {
  const desk = useDesk();
  const { picture, railroad } = desk;
  const waiting = Object.entries(picture.all('trains')).filter(([, item]) => isChangingEnds(item));
  const held = waiting.flatMap(([train, { nextSignal }]) =>
    [...railroad.signals.values()].flatMap((signal) => {
      const route = desk.linedAt(signal);
      return route?.nextSignal === nextSignal && desk.holds(signal.point.territory) ? { train, signal, route } : [];
    }),
  );
  return (
    <>
      {held.map(({ train, signal, route: { point, direction, from, to } }) => (
        <Note
          key={train}
          icon="note"
          title={`Train ${train} cannot change ends`}
          tone="urgent"
          onShow={() => desk.visit(signal.point)}
          actions={[{ label: 'Take it away', command: { type: 'cancel', point, direction, from, to } }]}
        >
          while {railroad.signalName(signal.id)} is lined into its track.
        </Note>
      ))}
    </>
  );
}

/** Until the crew asks for them itself. */
export function OrdersWanted(): VNode {
  const desk = useDesk();
  const { picture, railroad, layout } = desk;
  const asking = Object.values(picture.all('alerts')).map(({ kind, train }) => kind === 'needs-orders' && train);
  return (
    <>
      {desk.wanting.value
        .filter((train) => !asking.includes(train))
        .map((train) => {
          const { limit, office, neededBy } = picture.item('passages', train)!.ahead.find(isWanting)!;
          return (
            <Note key={train} icon="note" title={`Extra ${train} will need orders`} onShow={() => desk.writeTo(train)}>
              at {railroad.nameOf(limit ?? office)}
              {neededBy! > picture.t.peek() && `, about ${clockAt(layout, neededBy!)}`}.
            </Note>
          );
        })}
    </>
  );
}

export function TimeLimit(): VNode | null {
  const desk = useDesk();
  const { layout, picture } = desk;
  const isNear = useComputed(() => picture.t.value >= layout.timeLimit - LAST_MINUTES * 60).value;
  return isNear ? (
    <Note
      icon="note"
      title={`Time runs out at ${clockAt(layout, layout.timeLimit)}.`}
      tone="urgent"
      onShow={() => desk.attendNext()}
    >
      A train that has not arrived by then is charged another 60 minutes.
    </Note>
  ) : null;
}

export function Stacked(): VNode {
  const desk = useDesk();
  return (
    <>
      {Object.entries(desk.picture.all('stack')).map(([id, { signal, to, waitsFor }]) => {
        const { point } = desk.railroad.signals.get(signal)!;
        const withdraw: Action = { label: 'Withdraw', command: { type: 'unstack', stacked: Number(id) } };
        return (
          desk.concerns(point.territory) && (
            <Note
              key={id}
              icon="stack"
              title="Stacked"
              onShow={() => desk.visit(point)}
              actions={desk.holds(point.territory) ? [withdraw] : []}
            >
              {capital(desk.railroad.signalName(signal))} to {trackWord(to)} waits for {waitsFor}.
            </Note>
          )
        );
      })}
    </>
  );
}

export function SlowOrders(): VNode {
  const desk = useDesk();
  const { lines, diagram, units } = desk.layout;
  return (
    <>
      {Object.entries(desk.picture.all('slowOrders')).map(([id, { line, from, to, speed }]) => {
        const band = diagram.lines.find((each) => each.id === line)!;
        const show = (): void => {
          desk.select({});
          desk.showing.value = 'machine';
          desk.viewport.reveal([xOf(band, (from + to) / 2), band.bottom]);
        };
        return (
          <Note key={id} icon="note" title="Slow order" onShow={show}>
            {speed} {units === 'us' ? 'mph from milepost' : 'km/h from km'} {from} to {to},{' '}
            {lines.find((each) => each.id === line)!.name}.
          </Note>
        );
      })}
    </>
  );
}
