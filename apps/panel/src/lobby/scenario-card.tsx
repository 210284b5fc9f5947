import type { ScenarioSummary } from '@highball/client';
import type { VNode } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { asPlayer, client } from '../account/player.js';
import { PAR_MEANING, parWords, usePar } from '../afterwards/par.js';
import { Byline, Tags } from '../catalogue/byline.js';
import { Outline } from '../machine/outline.js';
import { linkTo } from '../page/address.js';
import { useLoaded } from '../page/loading.js';
import { capital, counted, crewOf, minutes, roughly } from '../page/words.js';
import { HostDialog } from './host-dialog.js';
import { playAlone } from './new-game.js';

export function timeToPlay({ usualLength, suggestedSpeed }: ScenarioSummary): number {
  return usualLength / suggestedSpeed;
}

export function ScenarioCard({ scenario }: { scenario: ScenarioSummary }): VNode {
  const { id, name, best, positions, suggestedSpeed } = scenario;
  const [hosting, setHosting] = useState(false);
  const heading = useId();
  return (
    <article class="card paper" aria-labelledby={heading}>
      <TrackPlan scenario={scenario} />
      <h3 id={heading}>
        <a href={linkTo('scenario', id)}>{name}</a>
      </h3>
      <Byline scenario={scenario} />
      <p class="description" title={scenario.description}>
        {scenario.description}
      </p>
      <Tags tags={scenario.tags} />
      <dl>
        <dt>To play</dt>
        <dd>
          About {roughly(timeToPlay(scenario))} at {suggestedSpeed}×, {counted(scenario.trains, 'train')}
        </dd>
        <dt>Positions</dt>
        <dd>{positions.length === 1 ? 'One dispatcher' : positions.map((position) => position.name).join(', ')}</dd>
        <dt>Best</dt>
        <dd class="cut">{best ? `${minutes(best.delayMinutes)} min, by ${crewOf(best.crew)}` : 'No score yet'}</dd>
        <dt title={PAR_MEANING}>Par</dt>
        <CardPar scenario={scenario} />
      </dl>
      <div class="row">
        <button class="primary" aria-describedby={heading} onClick={() => playAlone(scenario)}>
          Play
        </button>
        <button aria-describedby={heading} onClick={() => asPlayer(() => setHosting(true))}>
          Host a game…
        </button>
        <a href={linkTo('leaderboard', id)} aria-describedby={heading}>
          Leaderboard
        </a>
      </div>
      {hosting && <HostDialog scenario={scenario} onClose={() => setHosting(false)} />}
    </article>
  );
}

/** Par is costly to play, so a card waits for one only where it has a score to stand beside. */
function CardPar({ scenario: { id, version, best, par: score } }: { scenario: ScenarioSummary }): VNode {
  const par = usePar(id, best ? version : undefined, score);
  return <dd>{score || best ? capital(parWords(par)) : 'Set when it is first played'}</dd>;
}

/** A large railroad's layout is costly to work out, so it is asked for only once its card is in view. */
function TrackPlan({ scenario: { id, version, name } }: { scenario: ScenarioSummary }): VNode {
  const map = useRef<HTMLDivElement>(null);
  const [isSeen, setSeen] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((all) => all.some((each) => each.isIntersecting) && setSeen(true));
    observer.observe(map.current!);
    return () => observer.disconnect();
  }, []);
  const layout = useLoaded(
    async () => (isSeen ? client.scenarioLayout(id, version) : undefined),
    [id, version, isSeen],
  ).value;
  return (
    <div ref={map} class="map" role="img" aria-label={`Track plan of ${name}`}>
      {layout && <Outline layout={layout} />}
    </div>
  );
}
