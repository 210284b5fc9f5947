import { checkScenario, MAX_SCENARIO_BYTES, readScenario, type Bases, type Problem } from '@highball/scenario';
import { tidyYaml } from './tidy-yaml.js';

export type Document = Record<string, unknown>;

/** A problem's `path` names the file or the sheet, and its `line` the row. `text` is the document as YAML. */
export type Imported =
  | { readonly ok: true; readonly document: Document; readonly text: string; readonly notes: string[] }
  | { readonly ok: false; readonly problems: Problem[] };

/** Ends an import, from however deep in it, with what the user must put right. */
export class Refusal extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[]) {
    const all = [problems].flat();
    super(all[0].message);
    this.problems = all;
  }
}

/** Runs an importer, and answers with the problems of any refusal that it throws. */
export function unlessRefused(importer: () => Imported): Imported {
  try {
    return importer();
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, problems: error.problems };
    throw error;
  }
}

export interface Finishing {
  /** Says where in the user's files a problem of the document comes from. */
  readonly trace?: (problem: Problem) => Problem;
  /** The document as it is to be printed, for an importer that keeps an author's text and has tried it. */
  readonly text?: string;
  readonly bases?: Bases;
}

/** Every importer ends here. What is checked is the printed text, so what an import gives always validates. */
export function finish(document: Document, notes: string[], finishing: Finishing = {}): Imported {
  const { trace = inTheScenario, text = tidyYaml(document), bases } = finishing;
  // A text that has been tried need only be read again if it is near the limits on a text.
  const isTried = finishing.text !== undefined && Buffer.byteLength(text) < MAX_SCENARIO_BYTES / 2;
  const reading = isTried ? checkScenario(document) : readScenario(text, bases);
  if (reading.ok) return { ok: true, document: reading.scenario.document, text, notes };
  return { ok: false, problems: reading.problems.map(trace) };
}

/** The user never sees the text of a scenario that failed, so its lines would mean nothing. */
export function inTheScenario({ path, message }: Problem): Problem {
  return { path: '', message: `In the scenario that this would make${path && `, at ${path}`}: ${message}` };
}
