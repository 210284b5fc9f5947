import { readScenario } from '@highball/scenario';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { play } from '../../../game/src/testing/play.js';

// Running times in seconds, as computed by TrainRuns.jl (github.com/railtoolkit/TrainRuns.jl, ISC licence).
const REFERENCES = [
  ['freight-const', 745.07],
  ['freight-slope', 840.82],
  ['freight-speed', 750.45],
  ['freight-realworld', 8795.03],
  ['local-const', 391.62],
  ['local-slope', 395.52],
  ['local-speed', 523.31],
  ['local-realworld', 3437.53],
];

const data = process.env.HIGHBALL_DATA;

(data ? test : test.skip).each(REFERENCES)(
  '%s runs within 1%% of its reference (needs HIGHBALL_DATA)',
  (name, seconds) => {
    const { scenario } = readScenario(readFileSync(join(data, 'trainruns', 'scenarios', `${name}.json`)));

    const [train] = play(scenario.document, { control: 'office' }).runToEnd().trains;

    expect(Math.abs((train.stops[0].arrived - train.departed) / seconds - 1)).toBeLessThan(0.01);
  },
);
