import { constructFromEvents, YAMLException, type Event } from 'js-yaml';
import { MAX_SCENARIO_BYTES, MAX_VALUES } from '../limits.js';
import type { Path, Problem, Warning } from '../problems.js';
import { schemaFor } from './bare.js';
import { decodeText } from './decode.js';
import { Outline, TOO_DEEP, TOO_MANY_VALUES, type Fault } from './outline.js';
import { eventsOf, isTooDeep, notValid, parseSyntax, type Readable } from './syntax.js';

type Place = Pick<Problem, 'line' | 'column'>;

/** A parsed text, which can say where each of its values was written. */
export interface Source {
  readonly value: unknown;
  /** Slips in the text that left the rest of it readable. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly Warning[];
  /** For something missing, where its parent is. */
  readonly placeOf: (path: Path) => Place;
  /** Whether what a line says had to be guessed, so that nothing more should be held against it. */
  readonly isDoubtful: (line: number | undefined) => boolean;
}

export function parsedSource(value: unknown): Source {
  return { value, problems: [], warnings: [], placeOf: () => ({}), isDoubtful: () => false };
}

/** Reads one document of YAML, of which JSON is a kind. Its values are built only if it is within the limits. */
export function readSource(file: string | Uint8Array): Source | Problem[] {
  if (file.length > MAX_SCENARIO_BYTES) {
    return unreadable(`A scenario may be at most ${MAX_SCENARIO_BYTES / 1024 / 1024} MB.`);
  }
  const decoded = typeof file === 'string' ? file : decodeText(file);
  if (decoded === undefined) return unreadable('This is not UTF-8, UTF-16 or Windows-1252 text. Save it as UTF-8.');
  const text = decoded.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const readable = tooManyValues(text) ?? parseSyntax(text);
  return Array.isArray(readable) ? readable : construct(readable);
}

function unreadable(message: string): Problem[] {
  return [{ path: '', message, line: 1, column: 1 }];
}

/** The parser cannot be stopped part way, and takes 100 bytes for each value. */
function tooManyValues(text: string): Problem[] | undefined {
  const separators = /[,[{]|[-?]\s/g;
  let count = 0;
  while (count <= MAX_VALUES && separators.test(text)) count++;
  if (count <= MAX_VALUES) return undefined;
  // Endless nesting has too many brackets as well, and shows at once.
  const opening = eventsOf(text.slice(0, 10_000));
  if ('reason' in opening && isTooDeep(opening))
    return [{ path: '', message: TOO_DEEP, line: opening.line + 1, column: opening.column + 1 }];
  const message = `${TOO_MANY_VALUES} Each comma, opening bracket and dash counts as one.`;
  return [{ path: '', message, ...placeAt(text, separators.lastIndex - 1, new Map()) }];
}

function construct({ text, events, slips, moved }: Readable): Source | Problem[] {
  const placed = ({ offset, path = '', message }: Fault): Problem => ({
    path,
    message,
    ...placeAt(text, offset, moved),
  });
  const outline = new Outline(text, events);
  const fault = outline.survey();
  const problems = [...slips, ...outline.repeatedKeys.map(placed)];
  if (fault) return [...problems, placed(fault)];
  try {
    const options = { source: text, schema: schemaFor(text), json: true, maxTotalMergeKeys: -1 };
    const [value = null] = constructFromEvents(events, options);
    const warnings = outline.cutShort.map((each) => ({ code: 'cut-short', ...placed(each) }));
    return { value, problems, warnings, ...placesIn(text, moved) };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return [...problems, placed({ offset: error.mark?.position ?? 0, message: notValid(error.reason) })];
  }
}

/** What knows the places is several times the size of the values, so it is made again if a problem needs it. */
function placesIn(text: string, moved: Readable['moved']): Pick<Source, 'placeOf' | 'isDoubtful'> {
  let outline: Outline | undefined;
  return {
    placeOf(path) {
      if (!outline) (outline = new Outline(text, eventsOf(text) as Event[])).survey();
      return placeAt(text, outline.offsetOf(path), moved);
    },
    isDoubtful: (line = 0) => moved.get(line) === 'doubtful',
  };
}

function placeAt(text: string, offset: number, moved: Readable['moved']): Place {
  let [line, start] = [1, 0];
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  const by = moved.get(line);
  return { line, column: offset - start + 1 - (typeof by === 'number' ? by : 0) };
}
