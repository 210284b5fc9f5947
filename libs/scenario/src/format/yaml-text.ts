import { Composer, Lexer, Parser, type CST, type Document, type LineCounter } from 'yaml';
import { MAX_NESTING, MAX_RANGES, MAX_TRAINS } from '../limits.js';

export interface Fault {
  readonly offset: number;
  readonly message: string;
}

/** Parses one YAML document. It gives up as soon as the text is deeper or longer than any scenario can be. */
export function parseYaml(text: string, lines: LineCounter): Document | Fault[] {
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    const fault = excess(parser.stack);
    if (fault) return [fault];
  }
  tokens.push(...parser.end());

  const [document, another] = new Composer({ merge: true, logLevel: 'silent' }).compose(tokens, true, text.length);
  if (another)
    return [{ offset: another.range[0], message: 'A scenario is one YAML document, but another begins here.' }];
  const faults = document.errors.map(({ pos, message }) => ({
    offset: pos[0],
    message: `Not valid YAML or JSON: ${message}.`,
  }));
  return faults.length > 0 ? faults : document;
}

function excess(open: readonly CST.Token[]): Fault | undefined {
  if (open.length > MAX_NESTING)
    return { offset: open[MAX_NESTING].offset, message: `Nested more than ${MAX_NESTING} levels deep.` };
  for (const token of open) {
    // The parser holds an empty item for whatever follows the last.
    if (!('items' in token) || token.items.length <= MAX_RANGES + 1) continue;
    return {
      offset: token.offset,
      message: `No list or map may hold more than ${MAX_RANGES} items, nor \`trains\` more than ${MAX_TRAINS}.`,
    };
  }
  return undefined;
}
