import { trackName, type ControlPoint, type Direction, type SignalLever, type Switch } from '@highball/scenario';
import { signalItem, switchItem } from '../view/devices.js';
import { lit, type LampFitting, type LeverFitting } from './fitting.js';

// What each control point has on its plate. A new device adds its lever or its lamp to one of these two lists.

export function leversAt(point: ControlPoint): LeverFitting[] {
  const switches = [...point.switches].sort((a, b) => Number(a.name) - Number(b.name));
  return [...switches.map(switchLever), ...point.signalLevers.map((lever) => signalLever(lever, point))];
}

export function lampsAt(point: ControlPoint): LampFitting[] {
  return [codeLamp(point), ...(point.place.kind === 'terminal' ? [approachLamp(point)] : [])];
}

function switchLever(points: Switch): LeverFitting {
  return {
    id: points.name,
    kind: 'switch',
    face: () => ({
      legend: points.name,
      name: `Switch ${points.name}`,
      positions: [
        { id: 'normal', legend: 'N', name: 'Normal', command: null },
        { id: 'reverse', legend: 'R', name: 'Reverse', command: null },
      ],
      lamps: [
        { legend: 'N', colour: 'green', meaning: 'Lies normal' },
        { legend: 'Lock', colour: 'red', meaning: 'Locked' },
        { legend: 'R', colour: 'amber', meaning: 'Lies reverse' },
      ],
    }),
    read(parts) {
      const { position, called, locked, blocked } = switchItem(points, parts);
      const sent = parts.board
        .leversOnTheirWay(points.point)
        .flatMap(({ switches }) => switches)
        .find(([index]) => index === points.index);
      const lever = sent?.[1] ?? called ?? position ?? 'normal';
      // A lamp is lit only while the switch agrees with its lever.
      const lying = position === lever ? position : null;
      return {
        position: lever,
        lamps: [lit(lying === 'normal'), lit(locked), lit(lying === 'reverse')],
        tag: blocked ? 'Blocked' : null,
      };
    },
  };
}

function signalLever({ name, signals }: SignalLever, point: ControlPoint): LeverFitting {
  return {
    id: name,
    kind: 'signal',
    face: () => ({
      legend: name,
      name: `Signal ${name}${point.signalLevers.length > 1 ? `, on ${trackName(signals[0].leg.next!.segment.track)}` : ''}`,
      positions: [
        { id: 'left', legend: 'L', name: 'Clear to the left', command: null },
        { id: 'normal', legend: 'N', name: 'Stop', command: null },
        { id: 'right', legend: 'R', name: 'Clear to the right', command: null },
      ],
      lamps: [
        { legend: 'L', colour: 'green', meaning: 'Clear to the left' },
        { legend: 'N', colour: 'red', meaning: 'At stop' },
        { legend: 'R', colour: 'green', meaning: 'Clear to the right' },
      ],
    }),
    read(parts) {
      const shown = signals.map((signal) => ({ signal, ...signalItem(signal, parts) }));
      const isClear = (way: Direction): boolean =>
        shown.some(({ signal, lamp }) => lamp === 'clear' && signal.leg.direction === way);
      const sent = parts.board
        .leversOnTheirWay(point)
        .find(({ stop, clear }) => signals.some(({ index }) => stop.includes(index) || clear.includes(index)));
      // The automatic circuits work in parallel with the lever, and leave it standing at normal.
      const asked = sent
        ? signals.find(({ index }) => sent.clear.includes(index))
        : shown.find(
            ({ signal, state }) =>
              (state === 'clear' || state === 'called') && !parts.board.wasCalledAutomatically(signal),
          )?.signal;
      const timing = shown.find(({ lamp }) => lamp === 'dark');
      const isFlashing = shown.some(({ lamp }) => lamp === 'flashing');
      return {
        position: asked?.leg.direction ?? 'normal',
        lamps: [
          lit(isClear('left')),
          isFlashing ? 'flashing' : lit(shown.every(({ lamp }) => lamp === 'normal')),
          lit(isClear('right')),
        ],
        tag: timing ? 'Time' : null,
        until: timing?.lockedUntil ?? null,
      };
    },
  };
}

function codeLamp(point: ControlPoint): LampFitting {
  return {
    id: `${point.id}:code`,
    kind: 'code',
    face: () => ({ legend: 'Line', colour: 'white', meaning: 'A control has gone out, and is not answered yet' }),
    read: ({ board }) => lit(board.isCoding(point)),
  };
}

function approachLamp({ id, place }: ControlPoint): LampFitting {
  return {
    id: `${id}:approach`,
    kind: 'approach',
    face: () => ({ legend: 'Appr', colour: 'amber', meaning: 'A train has been announced in the yard' }),
    read: ({ sheet }) => lit(sheet.announcedAt(place).length > 0),
  };
}
