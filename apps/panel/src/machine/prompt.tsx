import { useComputed } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import type { HomeSignal, Route } from '../desk/railroad.js';
import { turningBack } from '../desk/ways.js';
import { capital, lengthIn, trackWord } from '../page/words.js';
import { CONTROL_WORDS } from './plate.js';
import { BlockTrack } from './protection.js';
import { RefusalNote } from './refusal-note.js';
import { signalWords } from './signal-head.js';
import { closureOf } from './tracks.js';

/** The edge of the desk: says what is picked, and offers what can be done with it. */
export function Prompt({ children }: { children: ComponentChildren }): VNode {
  return (
    <div class="prompt" role="group" aria-label="What is picked">
      <div class="offer">
        <Offer />
      </div>
      <LineChoice />
      {children}
    </div>
  );
}

function Offer(): VNode {
  const desk = useDesk();
  const { signal, train, track } = desk.selection.value;
  const refusal = desk.controls.refusal.value;
  const holdsAny = desk.held.value.length > 0;
  const showsLevers = desk.showing.value === 'machine' && desk.viewport.showsLevers.value;
  if (refusal && (!refusal.point || !showsLevers)) return <RefusalNote refusal={refusal} />;
  if (track) {
    const picked = desk.railroad.tracks.get(track)!;
    return (
      <>
        <p>{`${capital(picked.name)}, ${lengthIn(desk.layout, picked.length)}`}</p>
        {holdsAny && <BlockTrack track={picked} label="it" />}
      </>
    );
  }
  if (!signal && !train) {
    return holdsAny ? (
      <>
        <p class="quiet">
          {desk.railroad.hasLevers && desk.showing.value !== 'sheet'
            ? 'Click a signal and then the track to go to, or turn the levers and press Code.'
            : 'Extras move only on running orders. Write them on the pad, beside the train sheet.'}
        </p>
        <NextTrain />
      </>
    ) : (
      <p class="quiet">Drag the board, or the strip above it, to look around.</p>
    );
  }
  return (
    <>
      <p aria-live="polite">
        {train && <strong>Train {train}</strong>}
        {train && <Bound train={train} />}
        {train && signal && ' · '}
        {signal && <SignalState signal={signal} />}
      </p>
      {signal && desk.works(signal.point) && <SignalChoices signal={signal} train={train} />}
      {signal && desk.holds(signal.point.territory) && <Restore point={signal.point.id} />}
      {train && holdsAny && (
        <button onClick={() => (desk.dialog.value = 'orders')}>
          Orders… <kbd>R</kbd>
        </button>
      )}
    </>
  );
}

/** For a train that ends at a station. */
function Bound({ train }: { train: string }): VNode | null {
  const { picture, railroad } = useDesk();
  const item = picture.item('trains', train);
  if (!item?.endsBefore) return null;
  return <>{` for ${railroad.endOf(item)}${item.becomes === undefined ? '' : `, then ${item.becomes}`}`}</>;
}

function NextTrain(): VNode {
  const desk = useDesk();
  const train = useComputed(() => desk.pressing.value.at(0)?.train).value;
  const extra = desk.wanting.value.at(0);
  if (train === undefined && extra !== undefined)
    return (
      <button onClick={() => desk.writeTo(extra)}>
        Next: orders for {extra} <kbd>O</kbd>
      </button>
    );
  return (
    <button disabled={train === undefined} onClick={() => desk.attendNext()}>
      {train === undefined ? 'No train needs a signal' : `Next: train ${train}`} <kbd>N</kbd>
    </button>
  );
}

function SignalState({ signal }: { signal: HomeSignal }): VNode {
  const desk = useDesk();
  const { territory } = signal.point;
  const state = signalWords(desk.picture.item('signals', signal.id)!);
  const control = CONTROL_WORDS[desk.picture.item('points', signal.point.id)!.control];
  const holder = desk.holds(territory) ? '' : `. ${desk.holderOf(territory)} holds it`;
  return <>{`${capital(desk.railroad.signalName(signal.id))}, ${state}${control && `. ${control}`}${holder}`}</>;
}

function Restore({ point }: { point: string }): VNode | null {
  const { picture, controls } = useDesk();
  const { control } = picture.item('points', point)!;
  return control === 'automatic' || control === 'fallback' ? (
    <button onClick={() => void controls.give({ type: 'restore', point }, { point })}>Restore it</button>
  ) : null;
}

function SignalChoices({ signal, train }: { signal: HomeSignal; train: string | undefined }): VNode {
  const desk = useDesk();
  const { railroad, layout, picture } = desk;
  const item = picture.item('trains', train ?? '');
  const turning = turningBack(picture.all('trains'));
  const isFleeted = picture.item('signals', signal.id)!.fleeted;
  const mayWaitForOrders = (id: string, track: Route['track']): boolean => {
    const section = railroad.tracks.get(track ?? '')?.orders;
    const passage = picture.item('passages', id)?.ahead.find((each) => each.section === section);
    if (!passage) return false;
    const { place } = signal.point;
    return passage.limit === null || passage.limit === place || passage.meets.some(({ at }) => at === place);
  };
  const caution = (route: Route): string | undefined => {
    const { track, direction, to, against, signalled } = route;
    const ahead = picture.item('tracks', track ?? '');
    if (!signalled) return 'not signalled';
    if (desk.astray.value.has(route)) return 'not its way';
    if (turning.has(route.nextSignal)) return `wait for ${turning.get(route.nextSignal)} to turn back`;
    if (item && to === 'siding' && item.length > railroad.tracks.get(track!)!.length) return 'too short';
    if (ahead && closureOf({ ...ahead, switching: false })) return 'blocked';
    if (ahead?.traffic && ahead.traffic !== direction) return 'opposing traffic';
    if (train && mayWaitForOrders(train, track)) return 'may wait for orders or a meet, holding up opposing trains';
    return against ? 'against the current' : undefined;
  };
  const room = ({ to, track }: Route): string | false =>
    to === 'siding' && lengthIn(layout, railroad.tracks.get(track!)!.length);
  return (
    <>
      <div class="ways">
        {desk.choices.value.map((route, index) => (
          <button
            key={route.endsAt}
            class={caution(route) ? '' : 'primary'}
            onClick={({ shiftKey }) => desk.setRoutes([route], shiftKey)}
          >
            {index < 9 && <kbd>{index + 1}</kbd>} To {trackWord(route.to)}{' '}
            <small>{[room(route), caution(route)].filter(Boolean).join(', ')}</small>
          </button>
        ))}
      </div>
      {signal.point.equipment.fleeting && (isFleeted || desk.linedAt(signal)) && (
        <button onClick={() => desk.fleet(signal)}>
          {isFleeted ? 'Stop fleeting' : 'Fleet'} <kbd>F</kbd>
        </button>
      )}
      {desk.linedAt(signal) && (
        <button onClick={() => desk.takeAway(signal)}>
          Take away <kbd>X</kbd>
        </button>
      )}
    </>
  );
}

function LineChoice(): VNode | null {
  const desk = useDesk();
  const { lines } = desk.layout;
  if (lines.length < 2 || !desk.railroad.hasLevers) return null;
  const turnTo = (line: string): void => {
    const middle = desk.viewport.left.value + desk.viewport.span.value / 2;
    const points = [...desk.railroad.points.values()].filter(({ plate }) => plate.line === line);
    const [nearest] = points.sort((a, b) => Math.abs(a.plate.at[0] - middle) - Math.abs(b.plate.at[0] - middle));
    if (nearest) desk.turnTo(nearest);
  };
  return (
    <label class="line-choice">
      <span>Levers of</span>
      <select value={desk.line.value} onChange={(event) => turnTo(event.currentTarget.value)}>
        {lines.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
