import { clockAt, type Result } from '@highball/client';
import { Fragment, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Railroad } from '../desk/railroad.js';
import { Icon } from '../page/icon.js';
import { capital, minutes } from '../page/words.js';
import { TrainAccount } from './train-account.js';

/** Where the score came from, the dearest train first. That one's account lies open, and each other's is a click away. */
export function TrainResults({ result, railroad }: { result: Result; railroad: Railroad }): VNode {
  const charge = ({ delayMinutes, priority = 1 }: { delayMinutes: number; priority?: number }): number =>
    delayMinutes * priority;
  const trains = [...result.trains].sort((a, b) => charge(b) - charge(a));
  const [open, setOpen] = useState(trains.slice(0, 1).map(({ id }) => id));
  const toggle = (id: string): void => setOpen(open.includes(id) ? open.filter((each) => each !== id) : [...open, id]);
  const most = Math.max(1, ...[...trains, ...result.requests].map(charge));
  const time = (t: number | null): string => (t === null ? 'No' : clockAt(railroad.layout, t));
  const figures = (item: { delayMinutes: number; priority?: number }): VNode => (
    <>
      <td class="figure">{minutes(item.delayMinutes)}</td>
      <td class="figure">×{item.priority ?? 1}</td>
      <td class="charge">
        <span style={{ width: `${(70 * charge(item)) / most}px` }} /> {minutes(charge(item))}
      </td>
    </>
  );
  return (
    <section class="sheet paper" aria-labelledby="trains" tabIndex={0}>
      <h2 id="trains">Train by train</h2>
      <table>
        <thead>
          <tr>
            <th>Train</th>
            <th>Class</th>
            <th class="wide">Run</th>
            <th>Left</th>
            <th>Arrived</th>
            <th class="figure">Delay</th>
            <th class="figure">Priority</th>
            <th>Minutes charged</th>
          </tr>
        </thead>
        <tbody>
          {trains.map((train) => {
            const run = `${railroad.nameOf(train.from)} to ${railroad.nameOf(train.to)}`;
            const isOpen = open.includes(train.id);
            return (
              <Fragment key={train.id}>
                <tr class={isOpen ? 'opened' : ''}>
                  <th scope="row">
                    <button
                      class="plain unfold"
                      title="Where its time went"
                      aria-expanded={isOpen}
                      onClick={() => toggle(train.id)}
                    >
                      <Icon name="unfold" />
                      {train.id}
                    </button>
                  </th>
                  <td>{capital(train.class)}</td>
                  <td class="wide" title={run}>
                    {run}
                  </td>
                  <td>{time(train.departed)}</td>
                  <td>{time(train.arrived)}</td>
                  {figures(train)}
                </tr>
                {isOpen && (
                  <tr class="opened">
                    <td colSpan={8}>
                      <TrainAccount train={train} railroad={railroad} />
                    </td>
                  </tr>
                )}
              </Fragment>
            );
          })}
          {result.requests.map((request) => (
            <tr key={`request ${request.id}`}>
              <th scope="row" colSpan={2}>
                Track forces
              </th>
              <td class="wide" colSpan={3}>
                Asked at {time(request.asked)},{' '}
                {request.granted === null ? 'never given' : `given at ${time(request.granted)}`}
              </td>
              {figures(request)}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
