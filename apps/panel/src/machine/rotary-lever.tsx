import type { Lever } from '@highball/client';
import type { VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import { Jewel } from './jewel.js';

/** From one end of its travel to the other, in degrees. */
const TRAVEL = 92;

/** Any lever of the layout: its lamps over a shield, and a handle that points to one of its positions. */
export function RotaryLever({ lever, tabIndex }: { lever: Lever; tabIndex: number }): VNode {
  const desk = useDesk();
  const { controls, picture } = desk;
  const { id, positions } = lever;
  const item = picture.item('levers', id);
  const chosen = controls.positionOf(lever);
  const turn = TRAVEL * (positions.findIndex((position) => position.id === chosen) / (positions.length - 1) - 0.5);
  const touch = (): string => (desk.touched.value = id);
  const release = (): undefined => (desk.touched.value = undefined);
  const marks = [
    controls.moved.value[id] && 'moved',
    controls.refusal.value?.levers?.[id] && 'refused',
    desk.hints.value.includes(id) && 'hinted',
  ];
  return (
    <div
      class={`lever ${marks.filter(Boolean).join(' ')}`}
      data-lever={id}
      title={lever.name}
      onPointerEnter={touch}
      onFocusIn={touch}
      onPointerLeave={release}
      onFocusOut={release}
    >
      <div class="jewels">
        {lever.lamps.map((face, index) => (
          <Jewel key={index} face={face} light={item?.lamps[index]} />
        ))}
      </div>
      <div class="shield" role="radiogroup" aria-label={lever.name}>
        <span class="handle" style={{ transform: `rotate(${turn}deg)` }} />
        <span class="hub" aria-hidden="true">
          {lever.legend}
        </span>
        {positions.map((position) => (
          <label key={position.id}>
            <input
              type="radio"
              name={`lever ${id}`}
              aria-label={position.name}
              tabIndex={tabIndex}
              checked={position.id === chosen}
              disabled={!desk.holds(lever.territory)}
              onChange={() => controls.move(lever, position)}
            />
            <span aria-hidden="true">{position.legend}</span>
          </label>
        ))}
      </div>
      {item?.tag && <Tag word={item.tag} until={item.until} />}
    </div>
  );
}

function Tag({ word, until }: { word: string; until: number | null }): VNode {
  const { picture } = useDesk();
  const left = until === null ? undefined : Math.max(0, until - picture.t.value);
  return (
    <span class="lever-tag">
      {word}
      <br />
      {left !== undefined && `${Math.floor(left / 60)}:${String(left % 60).padStart(2, '0')}`}
    </span>
  );
}
