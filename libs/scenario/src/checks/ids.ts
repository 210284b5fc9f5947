import { choices, quoted, type Message, type Path, type Report } from '../problems.js';
import { nearest, suggesting } from '../suggest.js';

/** The ids of a list's items. One that is used twice is reported. */
export function uniqueIds(items: readonly { id?: string }[], path: Path, noun: string, report: Report): Set<string> {
  const ids = new Set<string>();
  items.forEach(({ id }, index) => {
    if (id === undefined) return;
    if (ids.has(id)) report([...path, index, 'id'], `Another ${noun} already has the id ${quoted(id)}.`);
    ids.add(id);
  });
  return ids;
}

export function unknown(noun: string, id: string, known: Iterable<string>): Message {
  return () => {
    const ids = [...known];
    const [fault, meant] = [`There is no ${noun} ${quoted(id)}.`, nearest(id, ids)];
    return meant === undefined ? { message: `${fault} Known: ${choices(ids)}.` } : suggesting(fault, meant);
  };
}

/** A kind of place as a sentence names it: `a siding`, or `an end-of-double`. */
export function aOrAn(kind: string): string {
  return `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}`;
}
