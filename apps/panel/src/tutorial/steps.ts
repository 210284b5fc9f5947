import type { Command } from '@highball/client';
import type { Site } from '../desk/controls.js';
import type { Desk } from '../desk/desk.js';

/** One step of the lesson on `first-meet`. */
export interface Step {
  readonly title: string;
  readonly text: string;
  /** Without it the clock stands until the step is done. */
  readonly speed?: number;
  /** The signals, tracks, levers and buttons to point at. */
  hints?(desk: Desk): string[];
  /** Without it the player says when to go on. */
  isDone?(desk: Desk): boolean;
  /** The only commands that are let through, besides answering a bell. A slip would undo the steps after it. */
  allows?(command: Command, site: Site): boolean;
}

const WEST_YARD = 'west:right:yard';
const EAST_YARD = 'east:left:yard';
const INTO_MIDWAY = 'mid.L:right:main';
const PAST_MIDWAY = 'mid.L:left:main';
const OUT_OF_MIDWAY = 'mid.R:right:siding';
const INTO_OAK = 'oak.R:left:main';

function hasPassed({ picture }: Desk, train: string, point: string): boolean {
  return picture.item('sheet', train)?.times.some(({ at, left }) => at === point && left !== null) ?? false;
}

/** Whether a route is set or stacked for a train, or has been used by it. */
function isLined(desk: Desk, train: string, signal: string, to = 'main'): boolean {
  const head = desk.railroad.signals.get(signal)!;
  const isStacked = Object.values(desk.picture.all('stack')).some((each) => each.signal === signal && each.to === to);
  return desk.linedAt(head)?.to === to || isStacked || hasPassed(desk, train, head.point.id);
}

function isAnnounced(desk: Desk, train: string): boolean {
  const { yard, status } = desk.picture.item('trains', train)!;
  return yard !== null || status !== 'due';
}

function isRinging({ picture }: Desk): boolean {
  return Object.values(picture.all('alerts')).some(({ sound }) => sound === 'vibrating');
}

/** The signal until it is picked, and then the track. */
function signalThenTrack(signal: string, track: string): (desk: Desk) => string[] {
  return ({ selection }) => [selection.value.signal?.id === signal ? track : signal];
}

function routes(...allowed: (readonly [signal: string, to: string])[]): NonNullable<Step['allows']> {
  return ({ type }, { route }) =>
    type === 'route' && allowed.some(([signal, to]) => route?.signal === signal && route.to === to);
}

export const STEPS: readonly Step[] = [
  {
    title: 'Your railroad',
    text: 'The white line is 22 miles of single track, with sidings at Midway and Oak. Its lamps light under trains. No train moves without your signal, and every minute that one waits is scored against you.',
  },
  {
    title: 'Set a route',
    text: 'One stroke of the bell has announced coal train 84 at West Yard. Click its signal, and then the track that it should go to.',
    hints: signalThenTrack(WEST_YARD, 'west~mid.L:main'),
    allows: routes([WEST_YARD, 'main']),
    isDone: (desk) => isLined(desk, '84', WEST_YARD),
  },
  {
    title: 'Now with the levers',
    text: 'Passenger train 23 will come the other way, so 84 must take the siding at Midway. Turn switch lever 103 to R, turn signal lever 104 to R, and press their Code button.',
    hints: ({ controls: { moved } }) => [
      moved.value['103'] ? (moved.value['104'] === 'right' ? 'mid.L' : '104') : '103',
    ],
    isDone: (desk) =>
      isLined(desk, '84', INTO_MIDWAY, 'siding') ||
      (desk.picture.item('levers', '103')?.position === 'reverse' &&
        desk.picture.item('levers', '104')?.position === 'right'),
    allows: (command, site) =>
      command.type === 'levers'
        ? site.levers?.['103'] === 'reverse' && site.levers['104'] === 'right'
        : routes([INTO_MIDWAY, 'siding'])(command, site),
  },
  {
    title: 'Watch the lamps',
    text: 'The codes go out, the switch throws, and the signals clear. Then 84 pulls out, and its number follows its lamps.',
    speed: 20,
    isDone: (desk) => isAnnounced(desk, '23'),
  },
  {
    title: 'One stroke',
    text: 'A single stroke always means that a train is about to enter. This is 23, at East Yard. Give it a route: its signal, then the track.',
    hints: signalThenTrack(EAST_YARD, 'oak.R~east:main'),
    allows: routes([EAST_YARD, 'main']),
    isDone: (desk) => isLined(desk, '23', EAST_YARD),
  },
  {
    title: 'Two trains, one track',
    text: 'They are running toward each other. That is safe: the field never clears two opposing signals into one track. The line-up shows where each needs its next signal.',
    speed: 45,
    isDone: (desk) => isRinging(desk) || hasPassed(desk, '23', 'oak.L'),
  },
  {
    title: 'The vibrating bell',
    text: 'A train is nearing a signal at stop, and will soon lose time. This bell rings until you answer it. Click “Ringing” at the top, or press A.',
    hints: () => ['bell'],
    isDone: (desk) => !isRinging(desk),
  },
  {
    title: 'Automatic clearing',
    text: 'The office can clear the main ahead of each train by itself. It moves no switch and makes no meet: those stay yours. Switch it on, at the top left.',
    hints: () => ['division:auto-clear'],
    allows: ({ type }) => type === 'autoClear',
    isDone: ({ picture }) => picture.item('territories', 'division')!.autoClear,
  },
  {
    title: 'Stack a route',
    text: '23 must leave Midway on the main, once 84 is in the siding. Ask for that route now: the marked signal, then the track to its left. The office will refuse, and say why. Choose “Stack it”.',
    hints: signalThenTrack(PAST_MIDWAY, 'west~mid.L:main'),
    allows: routes([PAST_MIDWAY, 'main']),
    isDone: (desk) => isLined(desk, '23', PAST_MIDWAY),
  },
  {
    title: 'The meet',
    text: 'The office keeps the stacked route, and sends it when 84’s rear is clear. Meanwhile a flashing N lamp shows automatic clearing calling the signals for 23. If the bell rings for 84, press A: it is meant to wait.',
    speed: 45,
    isDone: (desk) => hasPassed(desk, '23', 'mid.L') || isAnnounced(desk, '71'),
  },
  {
    title: 'Mind the lengths',
    text: 'Local 71 is announced, and will meet 84 at Oak. The line-up says that 84 is too long for Oak, so 71 takes that siding. Click the signal at East Yard, then the Oak siding itself: one click lines both routes.',
    hints: signalThenTrack(EAST_YARD, 'oak.L~oak.R:siding'),
    allows: routes([EAST_YARD, 'main'], [INTO_OAK, 'siding']),
    isDone: (desk) => isLined(desk, '71', EAST_YARD) && isLined(desk, '71', INTO_OAK, 'siding'),
  },
  {
    title: 'Let 84 out',
    text: '84 has no signal out of the Midway siding. Ask for its route to the main, and stack it if 23 is still in the way.',
    hints: signalThenTrack(OUT_OF_MIDWAY, 'mid.R~oak.L:main'),
    allows: routes([OUT_OF_MIDWAY, 'main']),
    isDone: (desk) => isLined(desk, '84', OUT_OF_MIDWAY),
  },
  {
    title: 'The desk is yours',
    text: 'Bring all three trains home. When the bell rings the game slows: press A to answer it, N to go to the signal that is needed, and 1 to set its route. If that is refused, S stacks it.',
    speed: 60,
    hints: ({ pressing }) => pressing.value.filter(({ when }) => when === 'now').map(({ signal }) => signal.id),
    allows: () => true,
    isDone: () => false,
  },
];
