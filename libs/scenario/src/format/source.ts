import { MAX_SCENARIO_BYTES } from '../limits.js';
import type { Path, Problem } from '../problems.js';
import { decodeText } from './decode.js';
import { parseYaml } from './yaml-text.js';

type Place = Pick<Problem, 'line' | 'column'>;

/** A parsed text, which can say where each of its values was written. */
export interface Source {
  readonly value: unknown;
  placeOf(path: Path): Place;
}

export function readSource(file: string | Uint8Array): Source | Problem[] {
  if (file.length > MAX_SCENARIO_BYTES) {
    return unreadable(`A scenario may be at most ${MAX_SCENARIO_BYTES / 1024 / 1024} MB.`);
  }
  const decoded = typeof file === 'string' ? file : decodeText(file);
  if (decoded === undefined)
    return unreadable('This is not UTF-8, UTF-16 or Windows-1252 text. Save the file as UTF-8.');
  const text = decoded.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const parsed = parseYaml(text);
  if ('message' in parsed)
    return [{ path: parsed.path ?? '', message: parsed.message, ...placeAt(text, parsed.offset) }];

  // What knows the places is several times the size of the values, and only a problem needs it again.
  let again: ReturnType<typeof parseYaml> | undefined;
  return {
    value: parsed.value,
    placeOf: (path) => ('message' in (again ??= parseYaml(text)) ? {} : placeAt(text, again.offsetOf(path))),
  };
}

function unreadable(message: string): Problem[] {
  return [{ path: '', message, line: 1, column: 1 }];
}

function placeAt(text: string, offset: number): Place {
  let [line, start] = [1, 0];
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}
