import { MAX_PROBLEMS } from '../limits.js';
import { quoted, type Finding, type Path } from '../problems.js';
import { nearest, suggesting } from '../suggest.js';
import { isMap } from './draft.js';
import { expectedAt, lackingIn } from './expected.js';

/** Which of the two documents a value came from, and its path there. */
export interface Origin {
  readonly inBase: boolean;
  readonly path: Path;
}

interface Merged {
  readonly value: unknown;
  readonly originOf: (path: Path) => Origin;
}

/** What was noticed in merging. Paths are those of the document on top. */
interface Notes {
  readonly findings: Finding[];
  /** Things that are added, under an id so like one of the base's that a change may have been meant. */
  readonly doubts: Finding[];
  /** Each is through all of the base's ids. */
  searchesLeft: number;
}

/** A value, and its path in its own document. */
interface Written<Value = unknown> {
  readonly value: Value;
  readonly path: Path;
}

/** The lists that are not simply replaced, by their paths without indexes. */
const LISTS: ReadonlyMap<string, 'by-id' | 'by-milepost' | 'joined'> = new Map([
  ['lines', 'by-id'],
  ['lines.places', 'by-milepost'],
  ['trains', 'by-id'],
  ['territories', 'by-id'],
  ['positions', 'by-id'],
  ['disruptions', 'by-id'],
  ['sources.sourced', 'joined'],
  ['sources.estimated', 'joined'],
] as const);

export function ruleOfList(path: Path): ReturnType<typeof LISTS.get> {
  return LISTS.get(path.filter((step) => typeof step === 'string').join('.'));
}

export function isMergedById(path: Path): boolean {
  return ruleOfList(path)?.startsWith('by-') ?? false;
}

/** Lays one document over another, and changes neither. */
export function layOver(base: unknown, own: unknown): Merged & Pick<Notes, 'findings' | 'doubts'> {
  const notes: Notes = { findings: [], doubts: [], searchesLeft: MAX_PROBLEMS };
  return { ...merge({ value: base, path: [] }, { value: own, path: [] }, notes), ...notes };
}

function merge(base: Written, own: Written, notes: Notes): Merged {
  const { keys, entries } = expectedAt(own.path);
  if (isMap(base.value) && isMap(own.value) && (keys ?? entries)) {
    return mergeMaps({ ...base, value: base.value }, { ...own, value: own.value }, entries !== undefined, notes);
  }
  const rule = ruleOfList(own.path);
  if (!rule || !Array.isArray(base.value) || !Array.isArray(own.value)) return taken(own, false);

  const [theirs, ours] = [itemsOf(base.value, base.path), itemsOf(own.value, own.path)];
  const items =
    rule === 'joined'
      ? [...theirs.map((item) => taken(item, true)), ...ours.map((item) => taken(item, false))]
      : mergeById(theirs, ours, notes);
  if (rule === 'by-milepost' && items.every((item) => !Number.isNaN(milepostOf(item)))) {
    items.sort((a, b) => milepostOf(a) - milepostOf(b));
  }
  const values = items.map(({ value }) => value);
  return composed(values, new Map(items.entries()), own.path);
}

function mergeMaps(base: Written<object>, own: Written<object>, keysAreIds: boolean, notes: Notes): Merged {
  // A Map, since assigning an author's `__proto__` key to an object would change its prototype.
  const theirs = new Map(fieldsOf(base));
  const fields = new Map([...theirs].map(([key, field]) => [key, taken(field, true)]));
  const untouched = [...theirs.keys()].filter((key) => !Object.hasOwn(own.value, key));
  for (const [written, field] of fieldsOf(own)) {
    const isNew = keysAreIds && !theirs.has(written);
    const key = (isNew ? mistakenFor(written, field, field.path, untouched, notes) : undefined) ?? written;
    const under = theirs.get(key);
    if (field.value === null) fields.delete(key);
    else fields.set(key, under ? merge(under, field, notes) : taken(field, false));
  }
  return composed(Object.fromEntries([...fields].map(([key, { value }]) => [key, value])), fields, own.path);
}

function mergeById(theirs: Written[], ours: Written[], notes: Notes): Merged[] {
  const items: (Merged | undefined)[] = theirs.map((item) => taken(item, true));
  const unmatched = new Map(theirs.map((item, index) => [idOf(item), index]));
  unmatched.delete(undefined);
  const [known, named] = [new Set(unmatched.keys()), new Set(ours.map(idOf))];
  const untouched = [...known].filter((id) => !named.has(id)) as string[];
  for (const item of ours) {
    const [written, at] = [idOf(item), [...item.path, 'id']];
    const isNew = written !== undefined && !known.has(written);
    const id = (isNew ? mistakenFor(written, item, at, untouched, notes) : undefined) ?? written;
    const index = unmatched.get(id);
    // An id that is given twice stays twice, for the checks to find.
    unmatched.delete(id);
    if (!isRemoval(item)) {
      if (index === undefined) items.push(taken(item, false));
      else items[index] = merge(theirs[index], { ...item, value: { ...(item.value as object), id } }, notes);
    } else if (index !== undefined) {
      items[index] = undefined;
    } else {
      const message = id === undefined ? 'Give the `id` of what is' : `The base has no ${quoted(id)} here`;
      notes.findings.push({ path: at, message: `${message} to be removed.` });
    }
  }
  return items.filter((item) => item !== undefined);
}

/** For an id that the base lacks. If what it names cannot stand alone, this gives the id that was meant to be changed. */
function mistakenFor(id: string, item: Written, at: Path, ids: readonly string[], notes: Notes): string | undefined {
  if (notes.searchesLeft-- <= 0) return undefined;
  const fault = `The base has no ${quoted(id)} here`;
  const lacking = isMap(item.value) ? lackingIn(item.value, expectedAt(item.path)) : [];
  const removes = item.value === null || isRemoval(item);
  const isChange = removes || lacking.length > 0;
  // Trains 101 and 102 may well both be meant, but hardly 7 and 007.
  const figures = (text: string): string | undefined => text.match(/[1-9]\d*/g)?.join();
  const own = figures(id);
  const alike = ids.filter((each) => figures(each) === own);
  const meant = isChange ? nearest(id, ids) : nearest(id, alike, id.length > 3 ? 1 : 0);
  if (meant === undefined) return undefined;
  if (!isChange) return void notes.doubts.push({ path: at, ...suggesting(`${fault}, so this is added to it.`, meant) });
  const why = removes ? ' to be removed' : `, and a new one would need \`${lacking.join('`, `')}\``;
  notes.findings.push({ path: at, ...suggesting(`${fault}${why}.`, meant) });
  return meant;
}

function isRemoval({ value }: Written): boolean {
  return isMap(value) && value.removed === true;
}

function taken({ value, path }: Written, inBase: boolean): Merged {
  return { value, originOf: (rest) => ({ inBase, path: [...path, ...rest] }) };
}

/** What neither document has is missing from the one on top. */
function composed(value: unknown, parts: ReadonlyMap<Path[number], Merged>, path: Path): Merged {
  return {
    value,
    originOf: (rest) => parts.get(rest[0])?.originOf(rest.slice(1)) ?? { inBase: false, path: [...path, ...rest] },
  };
}

function fieldsOf(map: Written<object>): [string, Written][] {
  return Object.entries<unknown>({ ...map.value }).map(([key, value]) => [key, { value, path: [...map.path, key] }]);
}

function itemsOf(list: unknown[], path: Path): Written[] {
  return list.map((value, index) => ({ value, path: [...path, index] }));
}

function idOf({ value }: Written): string | undefined {
  const id = isMap(value) ? value.id : undefined;
  return typeof id === 'string' ? id : undefined;
}

function milepostOf({ value }: Merged): number {
  return isMap(value) && typeof value.at === 'number' ? value.at : NaN;
}
