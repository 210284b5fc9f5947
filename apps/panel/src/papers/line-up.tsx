import { clockAt, delaySoFar, type ViewItem } from '@highball/client';
import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useDesk, type Desk } from '../desk/desk.js';
import { isChangingEnds } from '../desk/ways.js';
import { Icon } from '../page/icon.js';
import { steady } from '../page/steady.js';
import { capital, counted, lengthIn } from '../page/words.js';

type Train = ViewItem<'trains'>;

const MOST_DUE = 30;
const IS_STOPPED: readonly string[] = ['standing', 'stalled', 'backing'];

/** The dispatcher's own trains, then the others that are announced or on the road, and then those that are due. */
export function LineUp(): VNode {
  const desk = useDesk();
  const order = useMemo(() => steady(() => orderOf(desk)), [desk]);
  const { ids, more, withEnds } = order.value;
  return (
    <section class={withEnds ? 'line-up paper with-ends' : 'line-up paper'} aria-label="Line-up">
      <table>
        <thead>
          <tr>
            <th>Train</th>
            <th>Class</th>
            <th class="figure">Length</th>
            <th class="where">Where</th>
            <th class="wide">Next stop</th>
            <th class="figure">Late</th>
            <th class="wide">{withEnds ? 'Ends at' : 'Too long for'}</th>
            <th class="wide">Needs signal</th>
          </tr>
        </thead>
        <tbody>
          {ids.map((id) => (
            <Row key={id} id={id} withEnds={withEnds} />
          ))}
        </tbody>
      </table>
      {ids.length === 0 && <p class="quiet">No train is due or on the road.</p>}
      {more > 0 && <p class="quiet">And {counted(more, 'more train')} later.</p>}
    </section>
  );
}

function orderOf(desk: Desk): { ids: string[]; more: number; withEnds: boolean } {
  const all = desk.picture.all('trains');
  const trains = Object.entries(all).filter(([, { status }]) => status !== 'arrived');
  trains.sort(([, a], [, b]) => rank(a, desk) - rank(b, desk) || a.ready - b.ready);
  const due = trains.filter(([, train]) => isFarOff(train)).length;
  const ids = trains.slice(0, trains.length - due + MOST_DUE).map(([id]) => id);
  return { ids, more: due - MOST_DUE, withEnds: showsEnds(Object.values(all), desk) };
}

/** Where trains end shares a column with the sidings that they do not fit. Between two terminals it goes without saying. */
function showsEnds(trains: Train[], { railroad, layout }: Desk): boolean {
  if (railroad.hasBerths) return true;
  const terminals = layout.places.filter(({ kind }) => kind === 'terminal');
  return terminals.length > 2 && trains.every(({ tooLongFor }) => tooLongFor.length === 0);
}

function rank(train: Train, desk: Desk): number {
  const { railroad } = desk;
  const beside = railroad.circuits.get(train.circuit ?? '')?.track?.between[0];
  const point =
    railroad.signals.get(train.nextSignal ?? '')?.point ??
    railroad.pointAt(train.yard ?? train.spur ?? beside ?? train.to);
  return isFarOff(train) ? 2 : desk.concerns(point.territory) ? 0 : 1;
}

function isFarOff({ status, yard }: Train): boolean {
  return status === 'due' && yard === null;
}

function Row({ id, withEnds }: { id: string; withEnds: boolean }): VNode | null {
  const desk = useDesk();
  const { picture, railroad, layout } = desk;
  const late = useComputed(() => {
    const item = picture.item('trains', id);
    const delay = item ? Math.floor(delaySoFar(item, picture.t.value)) : 0;
    return delay > 0 ? `${delay} min` : '';
  });
  const need = useComputed(() => needIn(id, desk));
  const train = picture.item('trains', id);
  if (!train) return null;
  const passed = new Set(picture.item('sheet', id)?.times.map(({ at }) => railroad.points.get(at)?.place));
  const tooLong = train.tooLongFor
    .filter((place) => !passed.has(place))
    .map((place) => railroad.nameOf(place))
    .join(', ');
  const where = whereIs(id, train, desk);
  const next = railroad.nameOf(train.nextStop ?? train.to);
  const direction = railroad.headingOf(train);
  return (
    <tr
      class={`${desk.selection.value.train === id ? 'picked' : ''} ${isFarOff(train) ? 'far-off' : ''}`}
      onClick={() => desk.attend(id)}
    >
      <th scope="row">
        <button class={`number ${train.class}`} aria-label={`Train ${id}, to the ${direction}`}>
          {direction === 'left' && <Icon name="left" />}
          <span class="cut">{id}</span>
          {direction === 'right' && <Icon name="right" />}
        </button>
      </th>
      <td title={`Priority ${train.priority}`}>
        {capital(train.class)}
        {train.road !== null && `, ${train.road}`}
        {train.priority !== 1 && <b> ×{train.priority}</b>}
      </td>
      <td class="figure" title={train.helper ? 'With its helper' : undefined}>
        {train.helper && <b>H </b>}
        {lengthIn(layout, train.length)}
      </td>
      <td class={IS_STOPPED.includes(train.status) ? 'wide warning' : 'wide'} title={where}>
        {where}
      </td>
      <td class="wide" title={`${next}, for ${railroad.nameOf(train.to)}`}>
        {next}
      </td>
      <td class="figure warning">{late}</td>
      {withEnds ? (
        <EndsAt train={train} />
      ) : (
        <td class="wide" title={tooLong}>
          {tooLong}
        </td>
      )}
      <td class="wide need">{need}</td>
    </tr>
  );
}

/** The track comes first, since a long name is cut short. */
function EndsAt({ train }: { train: Train }): VNode {
  const { railroad } = useDesk();
  const then = train.becomes === undefined ? '' : `, then ${train.becomes}`;
  return (
    <td class="wide" title={railroad.endOf(train) + then}>
      {train.toTrack !== undefined && train.toTrack !== 'main' && <b class="berth">{train.toTrack}</b>}
      {railroad.nameOf(train.to) + then}
    </td>
  );
}

function whereIs(id: string, train: Train, { railroad, layout, picture }: Desk): string {
  const { status, ready, yard, from, circuit, nextSignal, seen, spur, follows } = train;
  if (status === 'due')
    return `${follows !== null && yard === null ? `After ${follows}` : `Due ${clockAt(layout, ready)}`}, ${railroad.nameOf(from)}`;
  if (isChangingEnds(train)) return `Changing ends, ${railroad.nameOf(from)}`;
  if (train.berthed && status === 'running') return `Leaves ${clockAt(layout, ready)}, ${railroad.nameOf(from)}`;
  if (status === 'ready') return `Ready at ${railroad.nameOf(yard ?? from)}`;
  if (spur !== null) return `${status === 'in-spur' ? 'In' : 'At'} ${railroad.nameOf(spur)}`;
  const last = picture.item('sheet', id)?.times.at(-1);
  if (!seen && status === 'running' && last) {
    const place = railroad.points.get(last.at)?.place ?? last.at;
    return `By ${railroad.nameOf(place)}, ${clockAt(layout, last.left ?? last.arrived!)}`;
  }
  const track = railroad.circuits.get(circuit ?? '')?.track;
  const next = railroad.signals.get(nextSignal ?? '');
  if (train.endsBefore?.includes(nextSignal!) && status === 'running') return 'Arriving';
  if (!next) return seen ? 'Arriving' : capital(status);
  const isAt = track?.between.every((id) => railroad.points.get(id)!.place === next.point.place);
  const spot = `${next.point.name}${isAt && next.routes[0].from === 'siding' ? ' siding' : ''}`;
  return status === 'running' ? `${isAt ? 'At' : 'Toward'} ${spot}` : `${capital(status)}, ${spot}`;
}

function needIn(train: string, desk: Desk): string {
  const need = desk.needOf(train);
  if (need?.when !== 'now' && need?.when !== 'next' && desk.wanting.value.includes(train)) return 'Orders';
  const isWaiting = need?.when === 'later' && desk.picture.item('trains', train)!.berthed;
  if (!need || need.when === 'automatic' || isWaiting || !desk.concerns(need.signal.point.territory)) return '';
  return `${{ now: '► ', next: '', later: '', stacked: 'Stacked: ' }[need.when]}${need.signal.point.name}`;
}
