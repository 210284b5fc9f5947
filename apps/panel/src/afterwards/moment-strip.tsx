import { clockAt } from '@highball/client';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { minutes } from '../page/words.js';
import type { ParSoFar } from './par.js';
import type { Projector } from './projector.js';
import { whatParDid, type Moment } from './review.js';

interface Props {
  projector: Projector;
  moments: readonly Moment[];
  par: ParSoFar;
  /** From 1. */
  number: number;
  onChoose: (number: number) => void;
}

/** The debrief in a playback, one moment at a time. The machine is wound to the one that is chosen. */
export function MomentStrip({ projector, moments, par, number, onChoose }: Props): VNode {
  const moment = moments[number - 1];
  useEffect(() => projector.cue(moment), [number]);
  return (
    <section class="moment paper" aria-label="Debrief">
      <div class="row">
        {moments.map(({ t }, index) => (
          <button
            key={index}
            class="tool"
            aria-pressed={index + 1 === number}
            title={`Moment ${index + 1}, at ${clockAt(projector.desk.layout, t)}`}
            onClick={() => (index + 1 === number ? projector.cue(moment) : onChoose(index + 1))}
          >
            {index + 1}
          </button>
        ))}
      </div>
      <div class="sides" aria-live="polite">
        <p>
          <strong>
            {clockAt(projector.desk.layout, moment.t)}, {minutes(moment.charged / 60)} min charged.
          </strong>{' '}
          {moment.text}
        </p>
        <p class="quiet">{whatParDid(moment, par)}</p>
      </div>
    </section>
  );
}
