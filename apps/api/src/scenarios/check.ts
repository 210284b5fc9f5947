import { describeLayout, Game } from '@highball/game';
import type { CheckQuery, ScenarioCheck } from '@highball/protocol';
import { decodeText, type Scenario } from '@highball/scenario';
import type { BundledFiles } from '../settings.js';
import { review } from './examine.js';

/** The whole reply as JSON, since a layout may be too long to encode on the main thread. */
export function check(source: Uint8Array, bundled: BundledFiles['files'], { preview, text }: CheckQuery): Uint8Array {
  const { problems, warnings, scenario } = review(source, bundled);
  const reply: ScenarioCheck = {
    valid: scenario !== undefined,
    errors: problems,
    warnings,
    ...(preview && scenario && previewOf(scenario)),
    text: text ? decodeText(source) : undefined,
  };
  return Buffer.from(JSON.stringify(reply));
}

function previewOf(scenario: Scenario): Pick<ScenarioCheck, 'layout' | 'view' | 'tags'> {
  const game = Game.start(scenario, { seed: scenario.seed, control: 'manual', unattended: 'pause' });
  return { layout: describeLayout(scenario), view: game.view(), tags: [...scenario.tags] };
}
