import { dice } from '../../../../game/src/testing/random.js';
import { sketch } from './sketch.js';

const ROW = 50;

/**
 * Parallel tracks from the buffers of a terminus to open ends, with stations, signals and crossovers at random. Trains
 * come in or start on the layout, turn back at any station, and may do so several times.
 */
export function randomSimulation(seed, { tracks = undefined, trains = undefined, minutes = 60 } = {}) {
  const roll = dice(seed + 3_000_000);
  const plan = sketch({ defaultDelayAtEntry: [[-60, 180, 100]], defaultMaxSpeed: roll.between(12, 35) });
  const rows = Array.from({ length: tracks ?? roll.between(2, 4) }, (_, row) => row * ROW);
  const stations = [];
  let x = 0;
  const across = (width, lay) => {
    const items = rows.map((y, row) => lay([x, y], [x + width, y], row));
    x += width;
    return items;
  };
  const lines = (metres, more = () => ({})) => across(60, (from, to, row) => plan.line(from, to, metres, more(row)));
  const signals = (facing, share) =>
    across(10, (from, to) => (roll.chance(share) ? plan.signal(from, facing) : plan.line(from, to, 1)));
  const station = () => {
    const placeCode = `P${stations.length}`;
    stations.push(lines(roll.pick([60, 130, 250]), (row) => ({ placeCode, trackCode: String(row + 1) })));
  };
  const crossovers = (upper) => {
    const [isPaired, isScissors] = [roll.chance(0.5), roll.chance(0.5)];
    for (const hands of isScissors ? [[1, -1]] : [[1], [-1]]) {
      const start = x;
      const toes = [1, -1].map((hand, side) => {
        if (side === 1) lines(30);
        return across(10, (from, to, row) => {
          const drop = row === upper ? 1 : row === upper + 1 ? -1 : 0;
          return hands.includes(drop * hand) ? plan.points(from, hand, 5 * drop) : plan.line(from, to, 5);
        });
      });
      const links = hands.map((hand) => {
        const [from, to] = hand === 1 ? [upper, upper + 1] : [upper + 1, upper];
        if (isPaired) plan.simulation.trackItems[toes[0][from]].pairedTiId = toes[1][to];
        return plan.line([start + 10, rows[from] + 5 * hand], [start + 70, rows[to] - 5 * hand], 40);
      });
      if (isScissors) plan.simulation.trackItems[links[0]].conflictTiId = links[1];
    }
  };

  across(10, (from) => plan.signal(from, 'left', { signalType: 'BUFFER' }));
  station();
  for (let sections = roll.between(1, 3); sections > 0; sections--) {
    signals('right', 0.8);
    const uppers = rows.slice(1).map((_, upper) => upper);
    for (const upper of [...uppers, ...uppers.toReversed().slice(1)]) crossovers(upper);
    signals('left', 0.8);
    for (let blocks = roll.between(1, 3); blocks > 0; blocks--) {
      lines(roll.pick([100, 500, 1500]));
      signals(roll.pick(['left', 'right']), 0.7);
    }
    if (sections > 1 || roll.chance(0.5)) station();
  }
  const outs = lines(800, (row) => ({ placeCode: 'OUT', trackCode: String(row + 1) }));

  const clock = (t) => `${String(6 + Math.floor(t / 60)).padStart(2, '0')}:${String(t % 60).padStart(2, '0')}`;
  const anyRow = () => roll.between(0, rows.length - 1);
  for (let train = trains ?? roll.between(2, 6); train > 0; train--) {
    let [t, row] = [roll.between(0, minutes), anyRow()];
    let at = roll.chance(0.25) ? roll.between(0, stations.length - 1) : stations.length;
    const isEntering = at === stations.length;
    const [item, facing] = isEntering ? [outs[row], 'left'] : [stations[at][row], 'right'];
    plan.train(`${train}a`, item, facing, clock(t), { initialSpeed: isEntering ? 15 : 0 });
    for (const letter of 'abcde') {
      const isOutward = letter === 'a' ? !isEntering : at === 0 || roll.chance(0.8);
      const leaves = isOutward && (at === stations.length - 1 || roll.chance(0.7));
      const to = leaves
        ? stations.length
        : isOutward
          ? roll.between(at + 1, stations.length - 1)
          : roll.between(0, at - 1);
      const calls = [at === stations.length ? `OUT/${row + 1}` : `P${at}/${row + 1} - ${clock((t += 3))}`];
      for (const step = isOutward ? 1 : -1; (at += step) !== to;)
        if (roll.chance(0.6)) calls.push(`P${at}/${anyRow() + 1} ${clock((t += 4))} ${clock(t)}`);
      row = at === stations.length - 1 && !isOutward ? row : anyRow();
      calls.push(leaves ? `OUT/${row + 1}` : `P${at}/${row + 1} ${clock((t += 4))} ${clock(t)}`);
      const goesOn = !leaves && letter !== 'e' && roll.chance(0.9);
      const next = `${train}${String.fromCharCode(letter.charCodeAt(0) + 1)}`;
      plan.service(`${train}${letter}`, calls, ...(goesOn ? [next, 'REVERSE'] : []));
      if (!goesOn) break;
    }
  }
  return plan;
}
