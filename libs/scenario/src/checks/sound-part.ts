import { isMap } from '../format/draft.js';
import type { Path } from '../problems.js';

/** A document without what is at fault, and without what depends on that. */
export interface SoundPart {
  readonly value: Record<string, unknown>;
  /** Where one of its paths is in the whole. */
  readonly inWhole: (path: Path) => Path;
}

/** For keys that must be there, and that no check of the track looks at. */
const STAND_INS = { format: 1, name: '?', start: '1960-02-01 00:00', hours: 1 };
const THE_TRACK: readonly unknown[] = ['lines', 'graph', 'units'];
/** Without these, the same track is laid. */
const TRIMMINGS: readonly unknown[] = ['name', 'grades', 'limits'];
const ON_THE_CODE_LINE: readonly unknown[] = ['line-break', 'carrier-failure', 'power-failure'];

/** What can still be compiled, to find the problems that only the finished track shows. Undefined if it has no track. */
export function soundPart(whole: Record<string, unknown>, faults: readonly Path[]): SoundPart | undefined {
  let value = whole;
  const faultedIn = (key: string): Set<unknown> => new Set(faults.flatMap(([top, item]) => (top === key ? item : [])));
  for (const path of faults) {
    const top = String(path[0]);
    if (THE_TRACK.includes(top)) {
      const trimming = path.findIndex((step) => TRIMMINGS.includes(step));
      if (trimming < 0) return undefined;
      value = without(value, path.slice(0, trimming + 1));
    } else if (Object.hasOwn(STAND_INS, top)) value = { ...value, [top]: STAND_INS[top as keyof typeof STAND_INS] };
    else if (!['trains', 'disruptions', 'consists'].includes(top)) value = without(value, [top]);
  }
  if (whole.territories !== value.territories) value = without(value, ['positions']);

  const badConsists = faultedIn('consists');
  const consists = Object.entries(isMap(whole.consists) ? whole.consists : {}).filter(([id]) => !badConsists.has(id));
  const trains = soundTrains(itemsOf(whole.trains, faultedIn('trains')), new Set(consists.map(([id]) => id)));
  const ids = new Set(trains.map(({ item }) => item.id));
  const hasCodeLine = whole.codeLine === value.codeLine && whole.signalling === value.signalling;
  const disruptions = itemsOf(whole.disruptions, faultedIn('disruptions')).filter(
    ({ item }) =>
      (item.train === undefined || ids.has(item.train)) && (hasCodeLine || !ON_THE_CODE_LINE.includes(item.kind)),
  );
  const lists = new Map(Object.entries({ trains, disruptions }));
  return {
    value: {
      ...value,
      consists: Object.fromEntries(consists),
      trains: trains.map(({ item }) => item),
      disruptions: disruptions.map(({ item }) => item),
    },
    inWhole(path) {
      const index = lists.get(String(path[0]))?.[Number(path[1])]?.index;
      return index === undefined ? path : path.with(1, index);
    },
  };
}

interface Item {
  readonly item: Record<string, unknown>;
  readonly index: number;
}

function itemsOf(list: unknown, faulted: ReadonlySet<unknown>): Item[] {
  const items: unknown[] = Array.isArray(list) ? list : [];
  return items.flatMap((item, index) => (isMap(item) && !faulted.has(index) ? { item, index } : []));
}

/** Those whose consists are sound, and that wait for no train that is left out. */
function soundTrains(trains: readonly Item[], consists: ReadonlySet<unknown>): Item[] {
  const isMadeUp = (part: unknown): boolean =>
    isMap(part) && [part.consist, part.helper].every((id) => typeof id !== 'string' || consists.has(id));
  const waitingFor = new Map<unknown, Item[]>();
  for (const train of trains.filter(({ item }) => [item, item.stops ?? []].flat().every(isMadeUp))) {
    const awaited = isMap(train.item.after) ? train.item.after.train : undefined;
    if (!waitingFor.get(awaited)?.push(train)) waitingFor.set(awaited, [train]);
  }
  const sound = new Set(waitingFor.get(undefined));
  for (const { item } of sound) for (const next of waitingFor.get(item.id) ?? []) sound.add(next);
  return trains.filter((train) => sound.has(train));
}

function without<Value>(value: Value, [step, ...rest]: Path): Value {
  if (Array.isArray(value)) return value.with(Number(step), without(value[Number(step)], rest)) as Value;
  if (!isMap(value)) return value;
  const { [step]: inner, ...others } = value;
  return (rest.length === 0 ? others : { ...others, [step]: without(inner, rest) }) as Value;
}
