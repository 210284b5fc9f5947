import './advice.css';
import { clockAt, type Advice, type AdvisedMove } from '@highball/client';
import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import { Icon } from '../page/icon.js';
import type { Counsel } from './counsel.js';

/** In game minutes: about a run from one siding to the next. */
const STALE_AFTER = 15;

/** Lies beside the alerts, so that it can be read while the routes are set. */
export function AdviceSheet({ counsel }: { counsel: Counsel }): VNode {
  const advice = counsel.advice.value;
  return (
    <section class="advice paper" aria-labelledby="advice">
      <header>
        <h2 id="advice">Advice</h2>
        {advice && <Age key={advice.t} given={advice.t} />}
        <button
          class="plain"
          aria-label="Dismiss the advice"
          title="Dismiss (Shift V)"
          onClick={() => counsel.dismiss()}
        >
          <Icon name="close" />
        </button>
      </header>
      <div aria-live="polite">
        {counsel.failure.value && <p class="problem">{counsel.failure}</p>}
        {counsel.isAwaited ? (
          <p class="quiet">The relief dispatcher is thinking…</p>
        ) : (
          advice && <Moves advice={advice} />
        )}
      </div>
    </section>
  );
}

function Age({ given }: { given: number }): VNode {
  const { layout, picture } = useDesk();
  const age = useComputed(() => Math.floor((picture.t.value - given) / 60)).value;
  return (
    <p class={age >= STALE_AFTER ? 'cut warning' : 'cut quiet'}>
      As of {clockAt(layout, given)}, {age < 1 ? 'just now' : `${age} min ago`}
    </p>
  );
}

function Moves({ advice: { moves } }: { advice: Advice }): VNode {
  const { showing } = useDesk();
  return (
    <>
      {moves.length === 0 && <p>No train needs to give way to another. Keep their signals clear.</p>}
      <ol>
        {moves.map((move, index) => (
          <Move key={index} move={move} number={index + 1} />
        ))}
      </ol>
      {showing.value !== 'graph' && (
        <p>
          <button class="link" onClick={() => (showing.value = 'graph')}>
            Show the plan on the train graph
          </button>
        </p>
      )}
    </>
  );
}

/** It has the same number on the graph. A click picks the train that is to give way. */
function Move({ move: { train, at, t, text }, number }: { move: AdvisedMove; number: number }): VNode {
  const desk = useDesk();
  const territory = desk.railroad.pointOf(at)?.territory;
  const isAnothers = territory !== undefined && !desk.concerns(territory);
  return (
    <li class="note">
      <button class="plain gist" onClick={() => desk.attend(train)}>
        <b class="ringed">{number}</b>
        <span class={isAnothers ? 'quiet' : ''}>
          <time>{clockAt(desk.layout, t)}</time> {text} {isAnothers && <i>Not your territory.</i>}
        </span>
      </button>
    </li>
  );
}
