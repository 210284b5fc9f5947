import { createRequire } from 'node:module';

const { default: Sequencer } = createRequire(import.meta.url)('@jest/test-sequencer');

/** First those that do little but wait for a game's clock, which leaves the processor to the linter. */
const GROUPS = [
  /(story\..+|tutorial|restarts|faults)\.test\.ts$/,
  /(panel\/\w+|serve|presence|stream|scenarios|leaderboard|quiet-line|bells|workers)\.test\.ts$/,
  /(bundled|safety|repeatable|no-deadlock)\.test\.ts$/,
  // Any other that starts a server. The unit tests come last, since they are short and fill the gaps.
  /[\\/]test[\\/].+\.ts$/,
  /\.ts$/,
];

const groupOf = ({ path }) => GROUPS.findIndex((group) => group.test(path));

/** With no timings from an earlier run, Jest guesses by size, and would start the longest files last. */
export default class LongestFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => groupOf(a) - groupOf(b));
  }
}
