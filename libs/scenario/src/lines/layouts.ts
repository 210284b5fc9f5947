import type { PlaceText } from '../format/line-schema.js';
import type { Microns } from '../units.js';
import { CROSSOVERS, LEAD, TURNOUT } from './geometry.js';
import type { Hand, LineWork } from './line-work.js';
import type { Mains } from './mains.js';
import { Plant, type Laid } from './plant.js';

// One function for each kind of control point. The pictures show the hand +1, and `!` is a home signal.

/** `yard !--!`  Each track runs straight into the yard, so trains arrive and leave together. */
export function layLineEnd(plant: Plant, terminal: string, at: Microns, hand: Hand): void {
  for (const track of plant.mains) {
    const run = plant.work.lay(track, at, at + hand * LEAD, plant.circuit(track));
    plant.work.layYard(terminal, run.near);
    plant.gate(run.near, 'yard', false);
    plant.gate(run.far, track, true);
  }
}

/**
 * ```
 * !--+-------+--!
 *     \!   !/     yard leads, each ending at the milepost, where a through train may stop
 * ```
 */
export function layThroughTerminal(plant: Plant, terminal: string, at: Microns): void {
  const { work } = plant;
  for (const track of plant.mains) {
    const joints = [at - TURNOUT - LEAD, at - TURNOUT, at, at + TURNOUT, at + TURNOUT + LEAD];
    const runs = plant.main(track, joints, (run) => plant.circuit(track, run < 2 ? 'L' : 'R'));
    for (const end of [runs[1].far, runs[2].near]) work.plan.stops.push({ place: terminal, at: end });
    const leads = [
      { side: 'L', hand: 1, toe: runs[0].far, normal: runs[1].near },
      { side: 'R', hand: -1, toe: runs[3].near, normal: runs[2].far },
    ] as const;
    for (const { side, hand, toe, normal } of leads) {
      const points = at - hand * TURNOUT;
      const circuit = plant.circuit(track, side);
      const lead = plant.turnout(work, track, points, hand, circuit, work.node(track, points), `${circuit}:yard`);
      work.layYard(terminal, lead.far);
      plant.gate(lead.far, 'yard', false);
      plant.switches.push({ ends: [{ toe, normal, reverse: lead.near }] });
    }
  }
}

/**
 * ```
 * !--+---!
 *     \--!   `clear` is where the siding's clear length begins
 * ```
 */
export function laySidingEnd(plant: Plant, clear: Microns, hand: Hand, off: string): void {
  const { work } = plant;
  const points = clear - hand * TURNOUT;
  for (const track of plant.mains) {
    const [lead, straight] = plant.main(track, [points - hand * LEAD, points, clear]);
    if (track !== off) continue;
    const turnout = plant.turnout(work, 'siding', points, hand, plant.circuit(track), work.node(track, points));
    plant.gate(turnout.far, 'siding', false);
    plant.switches.push({ ends: [{ toe: lead.far, normal: straight.near, reverse: turnout.near }] });
  }
}

/**
 * ```
 * !--+-------+--!
 * !---\-----/---!   and on four tracks the same again, below
 * ```
 */
export function layCrossovers(plant: Plant, at: Microns, only: PlaceText['only']): void {
  const [start, end] = [at - CROSSOVERS / 2, at + CROSSOVERS / 2];
  const joints = only ? [start, at - TURNOUT / 2, at + TURNOUT / 2, end] : [...Plant.crossoverJoints(start, 1), end];
  const mains = plant.mains.map((track): Laid => [track, plant.main(track, joints)]);
  if (only === '1-2') plant.crossover(joints, 1, mains[0], mains[1]);
  else if (only === '2-1') plant.crossover(joints, 1, mains[1], mains[0]);
  else for (let upper = 0; upper < mains.length; upper += 2) plant.crossovers(joints, mains[upper], mains[upper + 1]);
}

/**
 * ```
 *          /--!  1
 * main !--+---!  2   the switch lies normal for the track that facing trains keep to
 * ```
 */
export function layEndOfDouble(plant: Plant, at: Microns, hand: Hand): void {
  const { work } = plant;
  const [circuit, points] = [plant.circuit(), work.node('main', at)];
  const main = work.lay('main', at - hand * TURNOUT, at, circuit);
  const one = plant.turnout(work, '1', at, hand, circuit, points);
  const two = work.lay('2', at, at + hand * TURNOUT, circuit, { nearNode: points });
  plant.gate(main.near, 'main', true);
  plant.gate(one.far, '1', true);
  plant.gate(two.far, '2', true);
  const [normal, reverse] = hand === 1 ? [two, one] : [one, two];
  plant.switches.push({ ends: [{ toe: main.far, normal: normal.near, reverse: reverse.near }] });
}

export interface Branch {
  readonly work: LineWork;
  readonly mains: Mains;
  /** The junction's milepost on the branch. */
  readonly at: Microns;
  readonly hand: Hand;
}

/**
 * ```
 * !--+-------+------!
 * !---\-----/--+----!   crossovers first, on double track, so that either main reaches the branch
 *               \-+-!   and a second switch for a branch of double track
 *                  \!
 * ```
 */
export function layJunction(plant: Plant, at: Microns, reach: Microns, off: string, branch: Branch): void {
  const { work } = plant;
  const { hand } = branch;
  const double = plant.mains.length > 1;
  const start = at - hand * reach;
  const joints = [...(double ? Plant.crossoverJoints(start, hand) : [start]), at, at + hand * reach];
  const mains = plant.mains.map((track) => plant.main(track, joints));
  if (double) plant.crossovers(joints, ['1', mains[0]], ['2', mains[1]]);

  const [toe, straight] = mains[plant.mains.indexOf(off)].slice(-2);
  const circuit = plant.circuit(off);
  const [first, second] = branch.mains;
  const lead = plant.turnout(branch.work, first, branch.at, hand, circuit, work.node(off, at));
  plant.switches.push({ ends: [{ toe: toe.far, normal: straight.near, reverse: lead.near }] });
  if (second === undefined) return plant.gate(lead.far, 'branch', false);

  const points = branch.at + hand * TURNOUT;
  const onward = branch.work.lay(first, points, points + hand * TURNOUT, circuit);
  const across = plant.turnout(branch.work, second, points, hand, circuit, branch.work.node(first, points));
  plant.switches.push({ ends: [{ toe: lead.far, normal: onward.near, reverse: across.near }] });
  plant.gate(onward.far, `branch.${first}`, false);
  plant.gate(across.far, `branch.${second}`, false);
}
