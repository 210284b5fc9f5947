import { COLLECTION_STYLE, dump, SCALAR_STYLE, type Node } from 'js-yaml';

const WIDTH = 120;

/** YAML as an author would lay it out: whatever fits on a line is on one, and a blank line sets each long key apart. */
export function tidyYaml(document: Record<string, unknown>): string {
  const parts = Object.entries(document).flatMap(([key, value]) => (value === undefined ? [] : yamlOfKey(key, value)));
  const isLong = (part = ''): boolean => part.indexOf('\n') < part.length - 1;
  return parts.map((part, at) => (at > 0 && (isLong(part) || isLong(parts[at - 1])) ? `\n${part}` : part)).join('');
}

/** One key of the top level, with its value and a closing line break. */
export function yamlOfKey(key: string, value: unknown): string {
  return dump(
    { [key]: value },
    {
      noRefs: true,
      lineWidth: WIDTH,
      quoteStyle: 'double',
      flowBracketPadding: true,
      transform: ([{ contents }]) => void layOut(contents!, 0),
    },
  );
}

/** Chooses the style of a node and of all within it. Gives the width that it would take on one line. */
function layOut(node: Node, depth: number): number {
  if (node.kind === 'alias') return 0;
  if (node.kind === 'scalar') {
    // Other readers of YAML take some unquoted times for numbers, so all are quoted alike.
    if (/^\d+:\d\d/.test(node.value)) node.style = SCALAR_STYLE.DOUBLE_QUOTED;
    return node.value.includes('\n') ? Infinity : node.value.length + 1;
  }
  const within = node.kind === 'sequence' ? node.items : node.items.flatMap(({ key, value }) => [key, value]);
  const width = within.reduce((sum, each) => sum + layOut(each, depth + 1) + 1, 4);
  const listsMaps = node.kind === 'sequence' && node.items.length > 1 && node.items[0].kind === 'mapping';
  if (depth < 2 || listsMaps || width + 2 * depth > WIDTH) return Infinity;
  node.style = COLLECTION_STYLE.FLOW;
  return width;
}
