import './office.css';
import '../papers/papers.css';
import { clockAt, scoreSoFar, type Advice, type ParScore } from '@highball/client';
import { useComputed } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import { Machine } from '../machine/machine.js';
import { Overview } from '../machine/overview.js';
import { ProtectionDialog } from '../machine/protection.js';
import { Territories } from '../machine/territories.js';
import { HomeLink } from '../page/frame.js';
import { Icon } from '../page/icon.js';
import { minutes } from '../page/words.js';
import { Alerts } from '../papers/alerts.js';
import { Graph } from '../papers/graph.js';
import { LineUp } from '../papers/line-up.js';
import { OrdersDialog } from '../papers/orders.js';
import { TrainOrders } from '../train-orders/train-orders.js';
import { Bell, MuteButton } from './bell.js';
import { HelpDialog } from './help.js';
import { useKeys, type Keys } from './keys.js';

interface Props {
  /** Besides those of the machine. */
  keys: Keys;
  /** In the top bar. */
  controls: ComponentChildren;
  /** Between the machine and the papers. */
  edge: ComponentChildren;
  /** Beside the score, if it is known. */
  par: ParScore | null;
  /** For the train graph. */
  advice?: Advice | null;
  /** The scenario's description, for the help dialog. */
  briefing?: string;
  /** Above the papers. */
  lesson?: ComponentChildren;
  /** Beside the line-up and the alerts. */
  aside?: ComponentChildren;
  /** Over the machine. */
  children?: ComponentChildren;
}

/** The dispatcher's whole office, in a live game and in a playback. */
export function Office({ keys, controls, edge, par, advice, briefing, lesson, aside, children }: Props): VNode {
  const desk = useDesk();
  const { layout, picture, showing } = desk;
  const isGraph = showing.value === 'graph';
  const isSheet = showing.value === 'sheet';
  useKeys(desk, keys);
  return (
    <div class="office" style={{ '--machine': `${layout.diagram.height + desk.viewport.deckHeight}px` }}>
      <header class="top-bar">
        <HomeLink />
        <h1 class="cut">{layout.name}</h1>
        <Readings par={par} />
        <Bell />
        {controls}
        {layout.orderSections.length > 0 && (
          <button
            class="tool"
            aria-pressed={isSheet}
            title="Train sheet and order pad (O)"
            onClick={() => (showing.value = isSheet ? 'machine' : 'sheet')}
          >
            Sheet
          </button>
        )}
        <button
          class="tool"
          aria-pressed={isGraph}
          title="Train graph (G)"
          onClick={() => (showing.value = isGraph ? 'machine' : 'graph')}
        >
          Graph
        </button>
        <MuteButton />
        <button
          class="tool"
          aria-label="Keys and lamps"
          title="Keys and lamps (?)"
          onClick={() => (desk.dialog.value = 'keys')}
        >
          <Icon name="help" />
        </button>
      </header>
      <main>
        <div class="brow">
          <Territories />
          <Overview />
        </div>
        <div class="stage">
          {isGraph ? (
            <Graph layout={layout} picture={picture} following={desk.cursor.value.point.plate.line} advice={advice} />
          ) : isSheet ? (
            <TrainOrders />
          ) : (
            <Machine />
          )}
          {children}
        </div>
        {edge}
        <div class="desk-top">
          {lesson}
          <div class="dock">
            <LineUp />
            <Alerts />
            {aside}
          </div>
        </div>
      </main>
      <Dialogs briefing={briefing} />
    </div>
  );
}

function Readings({ par }: Pick<Props, 'par'>): VNode {
  const { layout, picture } = useDesk();
  const time = useComputed(() => clockAt(layout, picture.t.value));
  const seconds = useComputed(
    () => `:${String(Math.floor(layout.start.timeOfDay + picture.t.value) % 60).padStart(2, '0')}`,
  );
  const score = useComputed(() =>
    minutes(scoreSoFar({ trains: picture.all('trains'), requests: picture.all('requests') }, picture.t.value)),
  );
  return (
    <>
      <p class="reading clock" title={`The time limit is ${clockAt(layout, layout.timeLimit)}`}>
        <b>{time}</b>
        {seconds}
      </p>
      <p
        class="reading score"
        title={`The score so far. Lowest wins.${par ? ` Par for the whole game is ${minutes(par.delayMinutes)}.` : ''}`}
      >
        <b>{score}</b> min delay{par && <span class="par"> · par {minutes(par.delayMinutes)}</span>}
      </p>
    </>
  );
}

function Dialogs({ briefing }: Pick<Props, 'briefing'>): VNode | null {
  const { dialog, selection } = useDesk();
  if (dialog.value === 'keys') return <HelpDialog briefing={briefing} />;
  if (dialog.value === 'protection') return <ProtectionDialog />;
  const { train } = selection.value;
  return dialog.value === 'orders' && train !== undefined ? <OrdersDialog train={train} /> : null;
}
