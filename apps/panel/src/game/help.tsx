import type { Layout } from '@highball/client';
import type { VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import { Dialog } from '../page/dialog.js';
import { capital } from '../page/words.js';

const KEYS = [
  ['N', 'Go to the next train that needs a signal'],
  ['← → ↑ ↓', 'Move from signal to signal; Enter picks one'],
  ['1 2 3', 'Set a route from the picked signal; with Shift, stack it'],
  ['S', 'Stack the route that was just refused'],
  ['W', 'Line a route in spite of a warning of deadlock'],
  ['V', 'Ask for advice; with Shift, dismiss it'],
  ['X F', 'Take the signal away; fleet it'],
  ['A', 'Acknowledge every bell and alert'],
  ['L C', 'Go to the levers (Tab and arrows); press Code'],
  ['K', 'Put the levers away, where the board is too tall to show with them'],
  ['Y', 'Accept the train that is offered'],
  ['B R', 'Blocks and hand throws; orders to the train'],
  ['Esc', 'Back to the board'],
  ['P , .', 'Pause; slower; faster'],
  ['+ − 0 [ ]', 'Zoom in, out and back; pan'],
  ['G O', 'Train graph; train sheet and order pad'],
  ['T D M', 'Chat; dispatchers, or a playback’s debrief; mute'],
];

const LAMPS = [
  ['On the track', 'Lit while its block is occupied. Arrows show the direction of traffic.'],
  ['A signal’s bar', 'Level: stop. Slanted: called. Upright: clear. A clock: running time.'],
  ['Switch lever', 'N or R is lit when the switch agrees with its lever. The middle lamp: locked.'],
  [
    'Signal lever',
    'L or R: clear that way. N: at stop, and flashing while automatic clearing calls it. All dark: running time.',
  ],
  ['A route’s line', 'Solid: clear. Dashed: on its way. Dotted, with a count at the signal: stacked.'],
  ['Grey track, ?', 'The code line is cut: nothing is known there. 84? is where train 84 was last reported.'],
  ['In the line-up', '►: it needs that signal now. ×2: each minute of its delay counts twice. H: it has a helper.'],
  ['One stroke', 'A train is approaching your territory. Clear its entering signal.'],
  ['Vibrating bell', 'A train is nearing a signal at stop. It rings until you acknowledge it.'],
];

const MARKS: readonly [isFound: (layout: Layout) => boolean, mark: string, meaning: string][] = [
  [
    ({ diagram }) => (diagram.buffers ?? []).length > 0,
    'A red bracket',
    'A buffer stop. A broad blue band marks the track where the picked train ends.',
  ],
  [
    ({ levers }) => levers.some(({ lamps }) => lamps.length === 2),
    'A knob’s lamps',
    'White: the switch is in transit. Red: it is locked.',
  ],
  [
    ({ orderSections }) => orderSections.length > 0,
    'Tan track',
    'Worked by train order, with no lamps. A flag marks each operator.',
  ],
  [
    ({ points }) => points.some(({ worked }) => worked === 'tower'),
    'Blue switches',
    'A tower passes trains through by itself.',
  ],
  [
    ({ levers }) => levers.some(({ kind }) => kind === 'restore'),
    'Amber switches',
    'The station is working by itself, until you press Auto.',
  ],
  [
    ({ points }) => points.some(({ equipment }) => equipment.fleeting),
    'A ringed signal',
    'Fleeted: it clears again after each train.',
  ],
  [
    ({ points }) => points.some(({ equipment }) => equipment.callOn),
    'A white signal',
    'A call-on into occupied track, at restricted speed.',
  ],
  [
    ({ points }) => points.some(({ switches }) => switches.some(({ derail }) => derail)),
    'A triangle',
    'A derail that is on the rail.',
  ],
];

export function HelpDialog({ briefing }: { briefing: string | undefined }): VNode {
  const { dialog, layout } = useDesk();
  const marks = MARKS.flatMap(([isFound, ...mark]) => (isFound(layout) ? [mark] : []));
  return (
    <Dialog title="Keys and lamps" onClose={() => (dialog.value = undefined)}>
      <div class="help" tabIndex={0} role="group" aria-label="Reference">
        {briefing && <p class="prose briefing">{briefing}</p>}
        <dl>
          {KEYS.flatMap(([keys, meaning]) => [
            <dt key={keys}>
              {keys.split(' ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>,
            <dd key={meaning}>{meaning}</dd>,
          ])}
        </dl>
        <Meanings of={[...LAMPS, ...marks]} />
        <Meanings of={fittingsOf(layout)} />
        <Aspects layout={layout} />
      </div>
    </Dialog>
  );
}

function Meanings({ of }: { of: readonly (readonly string[])[] }): VNode {
  return <dl>{of.flatMap(([mark, meaning]) => [<dt key={mark}>{mark}</dt>, <dd key={meaning}>{meaning}</dd>])}</dl>;
}

/** One of each kind of lamp and small lever that this machine has. */
function fittingsOf({ lamps, levers }: Layout): [string, string][] {
  const small = levers.filter(({ positions }) => positions[0].command !== null);
  const meanings = [
    ...lamps.map(({ legend, meaning }) => [legend, `${meaning}.`] as const),
    ...small.map(
      ({ legend, name, lamps: [lamp] }) => [legend, `${name}. Lit: ${lamp.meaning.toLowerCase()}.`] as const,
    ),
  ];
  return [...new Map(meanings)];
}

function Aspects({ layout: { aspects, units } }: { layout: Layout }): VNode {
  const unit = units === 'us' ? 'mph' : 'km/h';
  const meaningOf = ({ speed, nextSpeed, stopsIn }: Layout['aspects'][number]): string => {
    if (stopsIn === 0) return 'Stop';
    const stop = stopsIn === 1 ? 'ready to stop at the next' : 'ready to stop at the second';
    const words = [speed && `${speed} ${unit}`, nextSpeed && `${nextSpeed} ${unit} at the next`, stopsIn && stop];
    return capital(words.filter(Boolean).join(', ') || 'proceed');
  };
  return (
    <table>
      <thead>
        <tr>
          <th>Aspect</th>
          <th>Lamps (dwarf)</th>
          <th>The engineer</th>
        </tr>
      </thead>
      <tbody>
        {aspects.map((aspect) => (
          <tr key={aspect.id}>
            <th scope="row">{capital(aspect.id.replaceAll('-', ' '))}</th>
            <td>
              {aspect.lamps} {aspect.dwarf && `(${aspect.dwarf})`}
            </td>
            <td>{meaningOf(aspect)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
