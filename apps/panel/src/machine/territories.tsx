import type { Lever } from '@highball/client';
import type { VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import { capital } from '../page/words.js';
import { Jewel } from './jewel.js';

/** Who holds each territory, and the levers that belong to the whole of it. */
export function Territories(): VNode {
  const desk = useDesk();
  const { territories, levers } = desk.layout;
  return (
    <ul class="territories" aria-label="Territories" tabIndex={territories.length > 2 ? 0 : undefined}>
      {territories.map(({ id, name }) => (
        <li key={id} data-territory={id}>
          <span class="whose cut">
            {capital(name)} · <strong>{desk.holderOf(id)}</strong>
          </span>
          {levers
            .filter(({ point, territory }) => point === null && territory === id)
            .map((lever) => (
              <DeskLever key={lever.id} lever={lever} of={name} />
            ))}
        </li>
      ))}
    </ul>
  );
}

/** Each press moves it on to its next position. */
function DeskLever({ lever, of }: { lever: Lever; of: string }): VNode {
  const desk = useDesk();
  const { positions } = lever;
  const index = positions.findIndex(({ id }) => id === desk.controls.positionOf(lever));
  const lights = desk.picture.item('levers', lever.id)?.lamps;
  return (
    <button
      class={desk.hints.value.includes(lever.id) ? 'desk-lever hinted' : 'desk-lever'}
      data-lever={lever.id}
      disabled={!desk.holds(lever.territory)}
      title={`${lever.name} on ${of}`}
      onClick={() => desk.controls.move(lever, positions[(index + 1) % positions.length])}
    >
      <span aria-hidden="true">
        {lever.lamps.map((face, lamp) => (
          <Jewel key={lamp} face={face} light={lights?.[lamp]} />
        ))}
      </span>
      {lever.legend} <b>{positions.at(index)?.legend}</b>
    </button>
  );
}
