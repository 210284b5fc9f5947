import type { VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import { Dialog } from '../page/dialog.js';

const KEYS = [
  ['N', 'Go to the next train that needs a signal'],
  ['← → ↑ ↓', 'Move from signal to signal; Enter picks one'],
  ['1 2 3', 'Set a route from the picked signal; with Shift, stack it'],
  ['S', 'Stack the route that was just refused'],
  ['X', 'Take the signal away'],
  ['A', 'Acknowledge every bell and alert'],
  ['L C', 'Go to the levers (Tab and arrows); press Code'],
  ['Y', 'Accept the train that is offered'],
  ['B R', 'Blocks and hand throws; orders to the train'],
  ['Esc', 'Back to the board'],
  ['P , .', 'Pause; slower; faster'],
  ['+ − 0 [ ]', 'Zoom in, out and back; pan'],
  ['G T D M', 'Train graph; chat; dispatchers; mute'],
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
  ['Line, Appr', 'A control is on the code line. A train is announced in the yard.'],
  ['In the line-up', '►: it needs that signal now. ×2: each minute of its delay counts twice.'],
  ['One stroke', 'A train is approaching your territory. Clear its entering signal.'],
  ['Vibrating bell', 'A train is nearing a signal at stop. It rings until you acknowledge it.'],
];

export function HelpDialog(): VNode {
  const { dialog } = useDesk();
  return (
    <Dialog title="Keys and lamps" onClose={() => (dialog.value = undefined)}>
      <div class="help">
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
        <dl>{LAMPS.flatMap(([lamp, meaning]) => [<dt key={lamp}>{lamp}</dt>, <dd key={meaning}>{meaning}</dd>])}</dl>
      </div>
    </Dialog>
  );
}
