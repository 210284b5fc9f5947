// Changes to a scenario's document, such as a careless or a curious author might make.

/** Every place in a document where a value is held, with its path less the indexes of lists. */
function slotsOf(owner, kind = '', slots = []) {
  if (typeof owner !== 'object' || owner === null) return slots;
  for (const key of Object.keys(owner)) {
    const slot = {
      owner,
      key,
      kind: Array.isArray(owner) || /\.(consists|nodes)$/.test(kind) ? `${kind}[]` : `${kind}.${key}`,
    };
    slots.push(slot);
    slotsOf(owner[key], slot.kind, slots);
  }
  return slots;
}

/** The bounds of the format's numbers, and what lies just inside and outside them. */
const EXTREMES = [
  -100_000,
  -10,
  -1,
  0,
  1e-9,
  0.001,
  0.01,
  0.05,
  0.1,
  1,
  2,
  4,
  10,
  60,
  120,
  600,
  744,
  1000,
  3600,
  44_640,
  60_000,
  1e6,
  1e8,
  NaN,
];
const ODD = [null, true, false, '', 'constructor', '0:00', '24:00', [], {}];

function changed(roll, old) {
  if (typeof old === 'boolean') return !old;
  if (typeof old === 'number')
    return roll.chance(0.6) ? roll.pick(EXTREMES) : old * roll.pick([-1, 0.01, 0.7, 0.99, 1.01, 1.3, 20]);
  if (Array.isArray(old)) return roll.pick([old.toReversed(), old.slice(0, 1), old.slice(1)]);
  return structuredClone(roll.pick([[old], ...ODD]));
}

/** Ids that code may take for something else. */
const AWKWARD = ['constructor', 'toString', 'length', '0', '007', 'main', 'siding', 'yard', 'a.b', 'x/y', '東 京'];

/** Gives something another id, wherever it is named. */
function rename(roll, slots) {
  const ids = slots.filter(({ key, kind }) => key === 'id' && !kind.startsWith('.graph'));
  const kind = roll.pick([...new Set(ids.map((slot) => slot.kind))]);
  const [old, id] = [roll.pick(ids.filter((slot) => slot.kind === kind)).owner.id, roll.pick(AWKWARD)];
  for (const { owner, key } of slots) if (owner[key] === old) owner[key] = id;
}

function remove({ owner, key }) {
  if (Array.isArray(owner)) owner.splice(Number(key), 1);
  else delete owner[key];
}

/** Changes a copy in one way. Each kind of value is as likely as any other, however many of it there are. */
export function mutated(roll, original) {
  const document = JSON.parse(JSON.stringify(original));
  const slots = slotsOf(document);
  const kind = roll.pick([...new Set(slots.map((slot) => slot.kind))]);
  const alike = slots.filter((slot) => slot.kind === kind);
  const [one, other] = [roll.pick(alike), roll.pick(alike)];
  const [value, another] = [one.owner[one.key], other.owner[other.key]];
  const set = ({ owner, key }, to) => (owner[key] = to);
  const change = () => set(one, changed(roll, value));
  const duplicate = () => one.owner.splice(Number(one.key), 0, value?.id ? { ...value, id: `${value.id}2` } : value);
  // A key turns up on a neighbour of its holder, which may not have had it.
  const spread = () => {
    const holders = slots.filter((slot) => slot.kind === kind.replace(/\.[^.]*$/, ''));
    const { owner, key } = holders.length > 0 ? roll.pick(holders) : { owner: [document], key: 0 };
    if (typeof owner[key] === 'object' && owner[key] !== null) owner[key][one.key] = value;
  };
  roll.pick([
    change,
    change,
    () => remove(one),
    () => rename(roll, slots),
    () => set(one, another),
    () => [set(one, another), set(other, value)],
    Array.isArray(one.owner) ? duplicate : spread,
  ])();
  return document;
}
