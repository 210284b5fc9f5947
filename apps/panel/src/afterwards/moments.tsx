import { clockAt, type Debrief, type Layout } from '@highball/client';
import type { VNode } from 'preact';
import { linkToMoment } from '../page/address.js';
import { minutes } from '../page/words.js';
import type { ParSoFar } from './par.js';
import { whatParDid } from './review.js';

interface Props {
  debrief: Debrief;
  par: ParSoFar;
  layout: Layout;
  /** The link to the playback. */
  playback: string;
}

/** The costliest moments, each beside what par did with the same trains. */
export function Moments({ debrief: { moments, delayMinutes }, par, layout, playback }: Props): VNode {
  return (
    <section class="sheet paper moments" aria-labelledby="moments">
      <h2 id="moments">Debrief: the costliest moments</h2>
      {moments.length === 0 ? (
        <p class="quiet">
          {delayMinutes === 0
            ? 'Nothing was charged, so there is nothing to go over.'
            : 'This game was played before causes were kept.'}
        </p>
      ) : (
        <table>
          <thead>
            <tr>
              <th class="figure">Charged</th>
              <th class="told">What happened</th>
              <th class="told">What par did</th>
              <th>Playback</th>
            </tr>
          </thead>
          <tbody>
            {moments.map((moment, index) => (
              <tr key={index}>
                <th scope="row" class="figure">
                  {minutes(moment.charged / 60)} min
                </th>
                <td class="told">{moment.text}</td>
                <td class={moment.par ? 'told' : 'told quiet'}>{whatParDid(moment, par)}</td>
                <td>
                  <a href={linkToMoment(playback, index + 1)}>Watch {clockAt(layout, moment.t)}</a>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
