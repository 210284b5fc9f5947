import './machine.css';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useDesk } from '../desk/desk.js';
import { Deck } from './deck.js';
import { ModelBoard, useWindow } from './model-board.js';
import { TerritoryNames } from './territory-names.js';

/** The model board over its levers, in a window that pans and zooms. */
export function Machine(): VNode {
  const desk = useDesk();
  const { viewport, layout } = desk;
  const window = useWindow();
  const zoom = viewport.zoom.value;
  // A newcomer is shown where the work is, and so is one who sits down. A reload stays where it was.
  const holdsAny = desk.held.value.length > 0;
  useLayoutEffect(() => {
    const role = holdsAny ? 'dispatcher' : 'watcher';
    if (desk.shownAs.value === role) return;
    desk.shownAs.value = role;
    const first = [...desk.pressing.value, ...desk.needs.value].find(({ signal }) =>
      desk.concerns(signal.point.territory),
    );
    const starts = Object.values(desk.picture.all('trains'))
      .filter(({ status }) => status === 'due')
      .sort((a, b) => a.ready - b.ready)
      .map(({ from }) => desk.railroad.pointAt(from));
    const own = [...starts, ...desk.railroad.points.values()].find(({ territory }) => desk.concerns(territory))!;
    if (holdsAny || viewport.left.value === 0) desk.visit(first?.signal.point ?? own);
  }, [holdsAny]);

  const width = `${Math.floor(layout.diagram.width * zoom)}px`;
  return (
    <div ref={window} class="machine" role="region" aria-label="CTC machine">
      <div class="face" style={{ width }}>
        <ModelBoard>
          <TerritoryNames />
        </ModelBoard>
        {viewport.showsLevers.value && (
          <div class="deck" style={{ height: `${Math.floor(viewport.deckHeight * viewport.leverScale.value)}px` }}>
            <div style={{ width }}>
              <Deck />
            </div>
          </div>
        )}
      </div>
    </div>
  );
}
