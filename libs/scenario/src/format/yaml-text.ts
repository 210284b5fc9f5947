import { constructFromEvents, CORE_SCHEMA, mergeTag, parseEvents, YAMLException } from 'js-yaml';
import { MAX_NESTING, MAX_VALUES } from '../limits.js';
import type { Path } from '../problems.js';
import { Outline, TOO_DEEP, TOO_MANY_VALUES, type Fault } from './outline.js';

const SCHEMA = CORE_SCHEMA.withTags(mergeTag);

export interface Parsed {
  readonly value: unknown;
  /** Where a path leads in the text; for something missing, where its parent is. */
  offsetOf(path: Path): number;
}

/** Parses one document of YAML, of which JSON is a kind. Its values are built only if it is within the limits. */
export function parseYaml(text: string): Parsed | Fault {
  // The parser cannot be stopped part way, and takes 100 bytes for each value.
  const offset = excessSeparator(text);
  if (offset === undefined) return parse(text);
  // Endless nesting has too many brackets as well, and shows at once.
  const opening = parse(text.slice(0, 10_000));
  if ('message' in opening && opening.message === TOO_DEEP) return opening;
  return { offset, message: `${TOO_MANY_VALUES} Each comma, opening bracket and dash counts as one.` };
}

function parse(text: string): Parsed | Fault {
  try {
    // The parser's own count of levels only guards its stack. The outline's is exact.
    const events = parseEvents(text, { maxDepth: 2 * MAX_NESTING });
    const outline = new Outline(text, events);
    const fault = outline.survey();
    if (fault) return fault;
    const [value = null] = constructFromEvents(events, { source: text, schema: SCHEMA, maxTotalMergeKeys: -1 });
    return { value, offsetOf: (path) => outline.offsetOf(path) };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const { reason, mark } = error;
    const message = reason.includes('maxDepth') ? TOO_DEEP : `Not valid YAML or JSON: ${reason.slice(0, 200)}.`;
    return { offset: mark?.position ?? 0, message };
  }
}

function excessSeparator(text: string): number | undefined {
  const separators = /[,[{]|[-?]\s/g;
  for (let count = 0; separators.test(text);) if (++count > MAX_VALUES) return separators.lastIndex - 1;
  return undefined;
}
