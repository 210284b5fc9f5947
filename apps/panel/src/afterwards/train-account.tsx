import { clockAt, type Cause, type DelayAccount, type Loss, type TrainResult } from '@highball/client';
import type { VNode } from 'preact';
import type { Railroad } from '../desk/railroad.js';
import { minutesAndSeconds } from '../page/words.js';

const CAUSES: Readonly<Record<Cause, (other: string | undefined) => string>> = {
  meet: (other = 'an opposing train') => `Waiting to meet ${other}`,
  pass: (other = 'a train') => `Waiting for ${other} to pass`,
  crossing: (other = 'a train') => `Waiting for ${other} to cross`,
  yard: (other = 'another train') => `Held in the yard for ${other}`,
  following: (other = 'the train ahead') => `Following ${other}`,
  switching: (other = 'another train') => `Waiting while ${other} switched`,
  'late-signal': () => 'A signal cleared late',
  'wrong-route': () => 'A wrong route, or time locking',
  blocked: () => 'Blocked track',
  siding: (other) => `Taking the siding${other ? ` for ${other}` : ''}`,
  crossover: () => 'Slowing through a turnout',
  detour: () => 'A slower or longer track',
  orders: () => 'Waiting for orders',
  permission: () => 'Waiting for permission',
  failure: () => 'A failure',
  'track-forces': () => 'Track forces at work',
  'slow-order': () => 'A slow order',
  stall: () => 'Stalled',
  overrun: () => 'Stopped past a signal',
  backing: () => 'Backing up',
  'knock-on': (other = 'the train that it comes from') => `Waiting for ${other}, which was late`,
  unfinished: () => 'Never arrived: until the time limit',
  penalty: () => 'Never arrived: the 60 minutes more',
};

interface Props {
  train: TrainResult;
  railroad: Railroad;
}

/** Two sums, to the second: a train's losses make the time lost, and that makes its charge. */
export function TrainAccount({ train, railroad }: Props): VNode {
  const { losses, account, priority } = train;
  if (!losses || !account) return <p class="quiet">This game was played before causes were kept.</p>;
  if (account.lost === 0) return <p class="quiet">It lost no time.</p>;
  const wordsFor = ({ cause, train: other, at }: Loss): string =>
    `${CAUSES[cause](other)}${at === undefined ? '' : `, at ${railroad.nameOf(at)}`}`;
  return (
    <div class="account">
      <table>
        <caption>Where it lost time, in minutes and seconds</caption>
        <tbody>
          {losses.map((loss, index) => (
            <Line key={index} time={clockAt(railroad.layout, loss.t)} what={wordsFor(loss)} seconds={loss.seconds} />
          ))}
          <Line what="Time lost" seconds={account.lost} isSum />
        </tbody>
      </table>
      <table>
        <caption>How that became its charge</caption>
        <tbody>
          <Line what="Time lost" seconds={account.lost} />
          {deductionsIn(account, railroad).map(([what, seconds]) => (
            <Line key={what} what={what} seconds={-seconds} />
          ))}
          <Line what={`Delay at ${railroad.nameOf(account.worstAt)}`} seconds={account.delay} isSum />
          <Line what={`Charged, at priority ×${priority}`} seconds={account.charged} isSum />
        </tbody>
      </table>
    </div>
  );
}

function deductionsIn(account: DelayAccount, railroad: Railroad): [what: string, seconds: number][] {
  const all: [string, number][] = [
    [`Lost beyond ${railroad.nameOf(account.worstAt)}, where it was latest`, account.afterwards],
    ['Made up on the road', account.regained],
    ['Taken up by waits at its stops', account.atStops],
    ['Slack in its timetable', account.slack],
  ];
  return all.filter(([, seconds]) => seconds > 0);
}

function Line({ time, what, seconds, isSum }: { time?: string; what: string; seconds: number; isSum?: true }): VNode {
  return (
    <tr class={isSum ? 'sum' : ''}>
      <td class="told">
        {time && <time>{time}</time>} {what}
      </td>
      <td class="figure">{`${seconds < 0 ? '−' : ''}${minutesAndSeconds(Math.abs(seconds))}`}</td>
    </tr>
  );
}
