import { clockAt } from '@highball/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { DeskContext } from '../desk/desk.js';
import { SPEEDS } from '../game/host-controls.js';
import { Office } from '../game/office.js';
import { linkTo, type Address } from '../page/address.js';
import { useTitle } from '../page/frame.js';
import { Icon } from '../page/icon.js';
import { AwaitedPage, useLoaded } from '../page/loading.js';
import { MomentStrip } from './moment-strip.js';
import { Projector } from './projector.js';
import { useReview } from './review.js';

export function PlaybackPage({ id, invitation, moment }: Omit<Address, 'page' | 'query'>): VNode {
  const { value: projector, error } = useLoaded(() => Projector.open(id, invitation), [], {
    dispose: (each) => each.stop(),
  });
  const review = useReview(id, invitation).value;
  const [chosen, choose] = useState(moment);
  useTitle(projector && `Playback of ${projector.desk.layout.name}`);
  if (!projector) return <AwaitedPage error={error} />;
  const skip = (seconds: number): void => projector.seek(projector.desk.picture.t.value + seconds);
  const moments = review?.debrief?.moments ?? [];
  const number = chosen && moments[chosen - 1] ? chosen : undefined;
  const toggleDebrief = (): void => choose(number ? undefined : 1);
  return (
    <DeskContext.Provider value={projector.desk}>
      <Office
        keys={{ p: () => projector.toggle(), ',': () => skip(-60), '.': () => skip(60), d: toggleDebrief }}
        controls={
          <>
            {moments.length > 0 && (
              <button
                class="tool"
                title="The costliest moments (D)"
                aria-expanded={number !== undefined}
                onClick={toggleDebrief}
              >
                Debrief
              </button>
            )}
            <a class="button tool" href={linkTo('game', id, invitation)}>
              Result
            </a>
          </>
        }
        edge={<Transport projector={projector} />}
        par={review?.par.score ?? null}
        lesson={
          review &&
          number && (
            <MomentStrip projector={projector} moments={moments} par={review.par} number={number} onChoose={choose} />
          )
        }
      />
    </DeskContext.Provider>
  );
}

function Transport({ projector }: { projector: Projector }): VNode {
  const { desk, playback, speed, isRunning } = projector;
  const t = desk.picture.t.value;
  return (
    <div class="prompt transport" role="group" aria-label="Playback">
      <button class="primary" onClick={() => projector.toggle()}>
        <Icon name={isRunning.value ? 'pause' : 'play'} /> {isRunning.value ? 'Pause' : 'Play'}
      </button>
      <span>{clockAt(desk.layout, 0)}</span>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={clockAt(desk.layout, t)}
        min={0}
        max={playback.end}
        value={t}
        onInput={(event) => projector.seek(event.currentTarget.valueAsNumber)}
      />
      <span>{clockAt(desk.layout, playback.end)}</span>
      <select
        aria-label="Speed"
        value={speed.value}
        onChange={(event) => (speed.value = Number(event.currentTarget.value))}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
    </div>
  );
}
