import { clockAt, type Action, type ViewItem } from '@highball/client';
import type { VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import type { IconName } from '../page/icon.js';
import { MaintainerCalls } from './maintainer-calls.js';
import { Note } from './note.js';
import { HeldFromTurning, Meets, OrdersWanted, SlowOrders, Stacked, TimeLimit } from './reminders.js';
import { StationsAway } from './stations-away.js';
import { Transfers } from './transfers.js';

const ICONS: Readonly<Record<ViewItem<'alerts'>['sound'], IconName>> = {
  vibrating: 'bell',
  telephone: 'telephone',
  none: 'note',
};

const ABOUT_ORDERS: readonly string[] = ['needs-orders', 'order-void'];

/** Everything that waits on the dispatcher, the most pressing first. Each leads to its place. */
export function Alerts(): VNode {
  return (
    <section class="alerts paper" aria-labelledby="alerts">
      <h2 id="alerts">Alerts</h2>
      <ul aria-live="polite" aria-relevant="additions">
        <Requests answerable />
        <Transfers />
        <HeldFromTurning />
        <Reports />
        <Offers />
        <Announcements />
        <Requests answerable={false} />
        <OrdersWanted />
        <StationsAway />
        <MaintainerCalls />
        <TimeLimit />
        <Meets />
        <Stacked />
        <SlowOrders />
      </ul>
      <p class="quiet when-empty">All quiet.</p>
    </section>
  );
}

function Reports(): VNode {
  const desk = useDesk();
  const alerts = Object.entries(desk.picture.all('alerts')).sort(
    ([, a], [, b]) =>
      Number(b.sound === 'vibrating') - Number(a.sound === 'vibrating') ||
      Number(b.urgent) - Number(a.urgent) ||
      b.t - a.t,
  );
  return (
    <>
      {alerts.map(([id, { kind, title, message, sound, urgent, t, train, point: at, actions }]) => {
        const point = desk.railroad.points.get(at)!;
        if (!desk.concerns(point.territory)) return null;
        const show = (): void => {
          if (train !== null && ABOUT_ORDERS.includes(kind)) return desk.writeTo(train);
          desk.select({
            train: train ?? undefined,
            signal: desk.needs.value.find((need) => need.train === train && need.signal.point === point)?.signal,
          });
          desk.visit(point);
        };
        const acknowledge: Action = { label: 'Acknowledge', command: { type: 'acknowledge', alert: Number(id) } };
        const tone = sound === 'vibrating' ? 'ringing' : urgent ? 'urgent' : undefined;
        return (
          <Note
            key={id}
            icon={ICONS[sound]}
            title={title}
            time={clockAt(desk.layout, t)}
            tone={tone}
            onShow={show}
            actions={desk.holds(point.territory) ? [...actions, acknowledge] : []}
          >
            {message}
          </Note>
        );
      })}
    </>
  );
}

function Offers(): VNode {
  const desk = useDesk();
  return (
    <>
      {Object.entries(desk.picture.all('territories')).flatMap(([territory, { offered }]) =>
        offered.map((train) => {
          const isMine = desk.holds(territory);
          const accept: Action = { label: `Accept ${train}`, command: { type: 'accept', train, territory } };
          return (
            <Note
              key={`${territory} ${train}`}
              icon="people"
              title={`Train ${train} is offered`}
              tone={isMine ? 'urgent' : undefined}
              onShow={() => desk.attend(train)}
              actions={isMine ? [accept] : []}
            >
              to {desk.railroad.territoryName(territory)}.
              {isMine ? '' : ` ${desk.holderOf(territory)} has not accepted it yet.`}
            </Note>
          );
        }),
      )}
    </>
  );
}

/** What the single stroke announced: a train that has no signal yet out of its yard, or into the territory. */
function Announcements(): VNode {
  const desk = useDesk();
  const { picture, railroad } = desk;
  const announced = desk.needs.value.filter(({ train, signal: { point, yard }, when }) => {
    const bell = picture.item('territories', point.territory)?.bell;
    const isEntering = yard !== undefined || (bell?.train === train && bell.point === point.id);
    return (when === 'now' || when === 'next') && isEntering && desk.concerns(point.territory);
  });
  return (
    <>
      {announced.map(({ train, signal }) => (
        <Note
          key={train}
          icon="bell"
          title={`Train ${train} is announced`}
          tone="urgent"
          onShow={() => desk.attend(train)}
        >
          and needs {railroad.signalName(signal.id)}.
        </Note>
      ))}
    </>
  );
}

/** Those that wait for an answer, or else those that are under way. */
function Requests({ answerable }: { answerable: boolean }): VNode {
  const desk = useDesk();
  const { railroad } = desk;
  return (
    <>
      {Object.entries(desk.picture.all('requests')).map(([id, request]) => {
        const { title, point, track, train, status, message, chargedFrom, given, minutes, actions } = request;
        if (answerable ? actions.length === 0 : actions.length > 0) return null;
        const ends = railroad.tracks.get(track)!.between.map((point) => railroad.points.get(point)!);
        if (status === 'done' || !ends.some(({ territory }) => desk.concerns(territory))) return null;
        const show = (): void => {
          desk.select(train === null ? { track } : { train });
          desk.visit(railroad.points.get(point)!);
        };
        return (
          <Note
            key={id}
            icon="telephone"
            title={title}
            tone={status === 'clear' || (status === 'waiting' && train !== null) ? 'urgent' : undefined}
            onShow={show}
            actions={desk.held.value.length > 0 ? actions : []}
          >
            {message}{' '}
            {status === 'waiting' &&
              chargedFrom !== null &&
              `Their wait counts as delay from ${clockAt(desk.layout, chargedFrom)}.`}
            {status === 'working' &&
              given !== null &&
              minutes !== null &&
              `Due to end at ${clockAt(desk.layout, given + 60 * minutes)}.`}
          </Note>
        );
      })}
    </>
  );
}
