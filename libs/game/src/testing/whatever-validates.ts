import { playRelieved } from '@highball/relief';
import { checkScenario, inGraphForm } from '@highball/scenario';
import { playOffline } from '../offline.js';
import { reviewScenario } from '../review/review.js';
import { describeLayout } from '../view/layout.js';
import { bundled, bundledIds } from './bundled.js';
import { compiled } from './layouts.js';
import { mutated } from './mutations.js';
import { randomGraph } from './random-graph.js';
import { randomPlant } from './random-plant.js';
import { dice } from './random.js';

const FEW = 4;
const TRIES = 10;
const SHARING = 4;

/** A bundled scenario with only a few of its trains, so that it is soon played. */
function abridged(roll, id) {
  const { document } = bundled(id);
  const first = roll.between(0, Math.max(0, document.trains.length - FEW));
  const ids = new Set(document.trains.slice(first, first + FEW).map((train) => train.id));
  const trains = document.trains
    .filter((train) => ids.has(train.id))
    .map(({ after, ...train }) => (ids.has(after?.train) ? { ...train, after } : train));
  const disruptions = (document.disruptions ?? []).filter(({ train }) => train === undefined || ids.has(train));
  return { ...document, trains, disruptions };
}

/** In the graph form, the first train that can ends at its last stop instead, and goes back from there as another. */
function turnedBack(document) {
  const tried = document.trains.map((train, index) => {
    const [end, stops] = [train.stops?.at(-1)?.at, train.stops?.slice(0, -1)];
    const back = {
      id: 'back',
      consist: train.consist,
      from: end,
      to: train.from,
      depart: train.depart,
      after: { train: train.id },
    };
    return end && { ...document, trains: [...document.trains.with(index, { ...train, to: end, stops }), back] };
  });
  return tried.find((each) => each && checkScenario(each).ok) ?? document;
}

/** A graph that no lines could give, with as many of these trains as it has ways for. */
function freehand(number) {
  const document = randomGraph(number);
  const ends = document.lines[0].places.filter(({ kind }) => kind !== 'junction').map(({ id }) => id);
  const ways = ends.slice(0, FEW).flatMap((id) => [
    { from: 'west', to: id },
    { from: id, to: 'west' },
  ]);
  return ways.reduce((sound, way, index) => {
    const more = { ...sound, trains: [...sound.trains, { ...sound.trains[0], ...way, id: `x${index}` }] };
    return checkScenario(more).ok ? more : sound;
  }, document);
}

function original(number) {
  if (number % 5 === 0) return freehand(number);
  const roll = dice(number);
  const plain =
    number % 3 === 0
      ? abridged(roll, roll.pick(bundledIds))
      : randomPlant(number, { disruptions: 4, trains: FEW, hours: 3, tries: roll.between(0, 30) }).document;
  return number % 2 === 0 ? turnedBack(inGraphForm(compiled(plain))) : plain;
}

let latest;

/** Making one costs more than playing it, so several cases in a row share it. */
function originalOf(seed) {
  const number = Math.ceil(seed / SHARING);
  if (latest?.number !== number) latest = { number, document: original(number) };
  return latest.document;
}

/** A scenario after those of its changes that left it valid, with the problems that refused each of the others. */
export function caseOf(seed) {
  const roll = dice(seed + 1_000_000);
  let document = originalOf(seed);
  const refusals = [];
  for (let tries = 0; tries < TRIES; tries++) {
    const next = mutated(roll, document);
    const { problems } = checkScenario(next);
    if (problems) refusals.push(problems);
    else document = next;
  }
  // The relief takes ten times as long as the others.
  const control = seed % 13 === 0 ? 'relief' : roll.pick(['office', 'office', 'field', 'clearing', 'manual']);
  return { document, kept: TRIES - refusals.length, refusals, control };
}

export function playCase({ document, control }) {
  const { scenario, warnings } = reviewScenario(JSON.stringify(document));
  const play = control === 'relief' ? playRelieved : playOffline;
  const { result, game } = play(scenario, { seed: 1, control, unattended: 'pause' }, []);
  return { result, warnings, view: game.view(), layout: describeLayout(scenario) };
}
