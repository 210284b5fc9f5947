import { CONSISTS } from './layouts.js';
import { dice } from './random.js';

/**
 * A railroad in the graph form as a hand might write it, with no names for its tracks and no turnouts marked. It grows
 * to the right: a control point takes some loose tracks, which fork, join and cross over in it, and then go on or end.
 */
export function randomGraph(seed, { plants = 5, steps = 6 } = {}) {
  const roll = dice(seed);
  const graph = { segments: [], points: [], yards: [] };
  const places = [];
  let [nodes, mile] = [0, 0];
  const node = () => `n${nodes++}`;
  const lay = (left, circuit, right = node()) => {
    const segment = { id: `s${graph.segments.length}`, left, right, circuit, from: mile, to: mile + 1 };
    graph.segments.push(segment);
    return segment;
  };
  const plain = (from) => {
    let end = from;
    for (let blocks = roll.between(1, 3); blocks > 0; blocks--) {
      const segment = lay(end, `block${graph.segments.length}`);
      end = segment.right;
      if (roll.chance(0.15)) {
        places.push({ id: `halt${places.length}`, kind: 'station', at: mile });
        Object.assign(segment, { stops: { left: [places.at(-1).id], right: [places.at(-1).id] } });
      }
      if (roll.chance(0.1)) Object.assign(segment, { left: segment.right, right: segment.left });
    }
    return end;
  };
  const plant = (id, kind, entries, count) => {
    const point = { id, place: id, circuits: [id], switches: [], signals: [] };
    const sign = (at) => point.signals.push({ node: at, track: `t${point.signals.length}` });
    const join = (at, sides) => {
      const [normal, reverse] = (roll.chance(0.8) ? sides : sides.toReversed()).map((side) => side.id);
      point.switches.push({ ends: [{ node: at, normal, reverse }] });
    };
    const fork = (segment) => {
      const sides = [lay(segment.right, id), lay(segment.right, id)];
      join(segment.right, sides);
      return sides;
    };
    const merge = (one, other) => {
      other.right = one.right;
      join(one.right, [one, other]);
      return lay(one.right, id);
    };
    places.push({ id, kind, at: mile });
    graph.points.push(point);
    entries.forEach(sign);
    const open = entries.map((entry) => lay(entry, id));
    for (let step = 0; step < count; step++) {
      const index = roll.between(0, open.length - 1);
      const [one, other] = open.slice(index);
      const kind = other ? roll.pick(['fork', 'fork', 'join', 'cross', 'cross']) : 'fork';
      if (kind === 'fork') open.splice(index, 1, ...fork(one));
      else if (kind === 'join') open.splice(index, 2, merge(one, other));
      else {
        const [straight, across] = fork(one);
        open.splice(index, 2, straight, merge(other, across));
      }
    }
    mile++;
    for (const { right } of open) sign(right);
    return open.map(({ right }) => right);
  };
  const terminal = (id, entry, side) => {
    const [exit] = plant(id, 'terminal', [entry], 0);
    graph.yards.push({ node: side === 'left' ? entry : exit, terminal: id });
    return exit;
  };

  const loose = [plain(terminal('west', node(), 'left'))];
  for (let number = 0; number < plants; number++) {
    const index = roll.between(0, loose.length - 1);
    const entries = loose.splice(index, roll.between(1, 4));
    const stubs = roll.chance(0.3) ? [plain(node())] : [];
    const exits = plant(`cp${number}`, 'junction', [...entries, ...stubs], roll.between(0, steps)).map(plain);
    loose.splice(index, 0, ...exits);
  }
  // Any two loose tracks may be joined, which turns trains round.
  if (loose.length > 2 && roll.chance(0.3)) lay(loose.pop(), 'balloon', loose.pop());
  loose.forEach((entry, index) => (index === 0 || roll.chance(0.2)) && terminal(`end${index}`, entry, 'right'));
  if (roll.chance(0.3))
    for (const segment of graph.segments) Object.assign(segment, { left: segment.right, right: segment.left });
  return {
    format: 1,
    name: `Graph ${seed}`,
    start: '1960-02-01 06:00',
    hours: 4,
    lines: [{ id: 'main', speed: 40, places }],
    graph,
    consists: CONSISTS,
    trains: [{ id: '1', consist: Object.keys(CONSISTS)[0], from: 'west', to: 'end0', depart: '06:05' }],
  };
}
