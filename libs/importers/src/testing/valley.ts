import { importTimetable, type TimetableOptions } from '../index.js';

//  west ==== elm ====+=====+==== No ==== sao-joao ==== east
//                     \_mid_/
export const VALLEY = `# The valley line.
format: 1
name: Valley
start: 1960-02-01 00:00 # a Monday
hours: 30

lines:
  - id: main
    speed: 45
    places:
      - { id: west, at: 0, kind: terminal, name: West Yard }
      - { id: elm, at: 7, kind: station, name: Elm }
      - { id: mid, at: 15, kind: siding, length: 6000, name: Midway }
      - { id: "No", at: 20, kind: station }
      - { id: sao-joao, at: 24, kind: station, name: São João }
      - { id: east, at: 30, kind: terminal, name: Восток }

# What the railroad owns.
consists:
  coal: { class: freight, length: 4000, weight: 3000, maxSpeed: 45, power: 4400, effort: 126838 }
  coaches: { class: passenger, length: 500, weight: 450, maxSpeed: 65, power: 2000, effort: 40000 }
`;

type File = string | Uint8Array;
type Options = TimetableOptions & { into?: string };

function attempt(file: File, { into = VALLEY, ...options }: Options) {
  return importTimetable(typeof file === 'string' ? Buffer.from(file) : file, into, { name: 'trains', ...options });
}

export function imported(file: File, options: Options = {}) {
  const result = attempt(file, options);
  if (!result.ok) throw new Error(JSON.stringify(result.problems, null, 1));
  return { ...result, trains: result.document.trains as Record<string, unknown>[] };
}

/** Each as `row: message`. */
export function problemsOf(file: File, options: Options = {}) {
  const result = attempt(file, options);
  if (result.ok) throw new Error(`It was imported: ${JSON.stringify(result.document.trains)}`);
  return result.problems.map(({ line, message }) => `${line ?? '-'}: ${message}`);
}
