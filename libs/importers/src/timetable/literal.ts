// A spreadsheet runs a cell that begins with one of = + - @, a tab or a carriage return. A leading apostrophe stops it.
const NEEDS_A_MARK = /^(?:'*[=+\-@\t\r]|'+\d)/;

/** What timetables print where there is nothing. */
export const DASH = /^([-–—|.…·]+|n\/a)$/i;
export const DITTO = /^["〃″”]$/;

/** Text as an exported cell holds it, so that it is no formula and `unguarded` gives it back. */
export function guarded(text: string): string {
  if (needsTwoMarks(text)) return `'${text}'`;
  return NEEDS_A_MARK.test(text) ? `'${text}` : text;
}

/** What a cell's text stands for. `'007` and `="007"` are how people keep a spreadsheet from dropping the zeros. */
export function unguarded(text: string): string {
  if (text[0] === "'") {
    if (text.endsWith("'") && needsTwoMarks(text.slice(1, -1))) return text.slice(1, -1);
    if (/^'+[=+\-@\d]/.test(text)) return text.slice(1).normalize();
  }
  return (/^="([^"]+)"$/.exec(text)?.[1] ?? text).normalize();
}

/** Between two apostrophes, text is safe from being trimmed, having its accents composed, or being taken for a mark. */
function needsTwoMarks(text: string): boolean {
  if (text !== text.trim().normalize() || DASH.test(text) || DITTO.test(text)) return true;
  return text.endsWith("'") && /^['=+\-@]/.test(text);
}
