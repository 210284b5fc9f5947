import type { Scenario } from '@highball/scenario';
import { arrange } from './arrange/arrange.js';
import { drawInBands } from './banded.js';
import type { Drawn } from './drawn.js';
import { isLegible, scaled } from './sketch/scaling.js';
import { drawSketch } from './sketch/sketch.js';
import { hasOwnRows, isLaidByMilepost } from './suits-bands.js';

/** Draws any scenario's model board: as its author drew it, or in bands if it is laid as lines are, or else from its joints. */
export function draw(scenario: Scenario): Drawn {
  const { document, drawing, graph } = scenario;
  if (!document.graph) return drawInBands(scenario);
  if (drawing && isLegible(drawing, graph)) return drawSketch(scenario, scaled(drawing, graph));
  const banded = isLaidByMilepost(scenario) && drawInBands(scenario);
  return banded && hasOwnRows(banded.diagram) ? banded : drawSketch(scenario, arrange(graph));
}
