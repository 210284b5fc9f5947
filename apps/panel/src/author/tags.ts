import { yamlLanguage } from '@codemirror/lang-yaml';

export function tagsIn(list: string): string[] {
  return [...new Set(list.split(',').map((tag) => tag.trim()))].filter(Boolean);
}

/** The change to a sound scenario's text, in YAML or JSON, that gives it these tags and leaves all else as it is. */
export function retagging(text: string, tags: readonly string[]): { from: number; to: number; insert: string } {
  const document = yamlLanguage.parser.parse(text).topNode.getChild('Document');
  const flow = document?.getChild('FlowMapping');
  const pairs = (flow ?? document?.getChild('BlockMapping'))?.getChildren('Pair') ?? [];
  const under = (key: string): (typeof pairs)[number] | undefined =>
    pairs.find(({ from, to }) => new RegExp(`^["']?${key}["']?\\s*:`).test(text.slice(from, to)));
  const written = `${flow ? '"tags"' : 'tags'}: [${tags.map((tag) => JSON.stringify(tag)).join(', ')}]`;

  const present = under('tags');
  if (present) {
    const { from, to } = present;
    return { from, to: from + text.slice(from, to).trimEnd().length, insert: written };
  }
  const next = pairs.at(pairs.indexOf(under('name')!) + 1) ?? pairs.at(-1);
  if (!next) throw new Error('The tags could not be placed. Write them in the text, under the key "tags".');
  const [indent] = /\n? *$/.exec(text.slice(Math.max(0, next.from - 100), next.from))!;
  return {
    from: next.from,
    to: next.from,
    insert: flow ? `${written},${indent}` : `${written}\n${indent.replace('\n', '')}`,
  };
}
