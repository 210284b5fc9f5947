import type { Action, ViewItem } from '@highball/client';
import type { VNode } from 'preact';
import { useDesk, type Desk } from '../desk/desk.js';
import { Dialog } from '../page/dialog.js';
import { lengthIn, trackWord } from '../page/words.js';

/** What can be said to a train's crew, or about the train to another dispatcher. */
export function OrdersDialog({ train }: { train: string }): VNode {
  const desk = useDesk();
  const { railroad, layout } = desk;
  const item = desk.picture.item('trains', train)!;
  const close = (): void => void (desk.dialog.value = undefined);
  const takesOrders = desk.picture.item('passages', train) !== undefined;
  const orders = ordersFor(train, item, desk);
  return (
    <Dialog title={`Train ${train}`} onClose={close}>
      <p>
        A {item.class} train of {lengthIn(layout, item.length)}, from {railroad.nameOf(item.from)} to{' '}
        {railroad.endOf(item)}. Each minute of its delay counts{' '}
        {item.priority === 1 ? 'once' : `${item.priority} times`}.
        {item.road !== null && ` It belongs to the ${item.road}.`}
        {item.becomes !== undefined && ` There it becomes train ${item.becomes}.`}
        {item.helper && ' It has a helper.'}
        {item.follows !== null && item.status === 'due' && ` It waits for train ${item.follows}.`}
        {item.tooLongFor.length > 0 &&
          ` It does not fit at ${item.tooLongFor.map((id) => railroad.nameOf(id)).join(', ')}.`}
      </p>
      {orders.length === 0 && !takesOrders && <p class="quiet">There is nothing to tell it at present.</p>}
      <div class="fields">
        {takesOrders && <button onClick={() => desk.writeTo(train)}>Write it a train order</button>}
        {orders.map(({ label, command }) => (
          <button
            key={label}
            onClick={() => {
              close();
              void desk.controls.give(command);
            }}
          >
            {label}
          </button>
        ))}
      </div>
    </Dialog>
  );
}

function ordersFor(train: string, item: ViewItem<'trains'>, { railroad, picture, occupant }: Desk): Action[] {
  const signal = railroad.signals.get(item.nextSignal ?? '') ?? railroad.exitsFor(item).at(0);
  const hasNeighbour = Object.values(picture.all('territories')).some(
    ({ dispatcher }) => dispatcher && dispatcher !== occupant.me.value,
  );
  const orders: (Action | false)[] = [
    hasNeighbour &&
      item.status !== 'arrived' && { label: 'Offer it to the next dispatcher', command: { type: 'offer', train } },
    hasNeighbour &&
      item.status !== 'arrived' && { label: 'Accept it into your territory', command: { type: 'accept', train } },
    ...(signal?.routes ?? []).map(({ to }): Action => ({
      label: `Authorize it past ${railroad.signalName(signal!.id)}, to ${trackWord(to)}`,
      command: { type: 'authorize', train, to },
    })),
    item.circuit !== null &&
      item.status !== 'backing' && { label: 'Have it back up', command: { type: 'backUp', train } },
    item.status === 'backing' && { label: 'Have it stop, and go ahead', command: { type: 'goAhead', train } },
    item.status === 'stalled' && { label: 'Send it a helper', command: { type: 'assist', train } },
  ];
  return orders.filter((order) => order !== false);
}
