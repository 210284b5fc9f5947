import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Deployment } from '../rig/deployments.js';
import { HIGHBALL, Launched, ROOT } from '../rig/launch.js';
import { describeWith } from '../rig/tools.js';

const EXAMPLE = `${ROOT}examples/authoring`;
const BLOCKS = [...readFileSync(`${ROOT}docs/authoring.md`, 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm)];

const textsOf = (...kinds: string[]) => BLOCKS.filter(([, kind]) => kinds.includes(kind)).map(([, , text]) => text);
const linesAfter = (mark: string, text: string) =>
  text.split('\n').flatMap((line) => (line.startsWith(mark) ? line.slice(mark.length) : []));
const word = (text: string) => `'${text.replaceAll("'", `'\\''`)}'`;

/** What a reader does with a block, in bash: type its commands, or make its change. */
function stepsOf(kind: string, text: string, url: string) {
  if (kind === 'console') {
    return linesAfter('$ ', text).map(
      (line) => `echo ${word(`$ ${line}`)}\n${line.replace('http://127.0.0.1:3000', url)}`,
    );
  }
  if (kind !== 'diff') return [];
  const [, file, change] = /^--- (.*)\n([^]*)/.exec(text)!;
  const [before, after] = ['-', '+'].map((mark) => word(linesAfter(mark, change).join('\n')));
  return [`text=$(<${file}) before=${before} after=${after}`, `printf '%s\\n' "\${text/"$before"/$after}" > ${file}`];
}

export function authorsGuide(server: () => Deployment) {
  test("the authors' guide shows the example's files as they are", () => {
    expect(textsOf('yaml', 'csv')).toEqual(
      readdirSync(EXAMPLE).map((name) => readFileSync(join(EXAMPLE, name), 'utf8')),
    );
  });

  describeWith('jq', "the authors' guide", () => {
    const folder = mkdtempSync(join(tmpdir(), 'highball guide '));
    afterAll(() => rmSync(folder, { recursive: true }));

    test('gets from each command what it shows', async () => {
      cpSync(EXAMPLE, folder, { recursive: true });
      const script = [
        'exec 2>&1',
        `highball() { ${[process.execPath, ...HIGHBALL].map(word).join(' ')} "$@"; }`,
        ...BLOCKS.flatMap(([, kind, text]) => stepsOf(kind, text, server().url)),
      ];
      const shell = new Launched('bash', ['-c', script.join('\n')], { cwd: folder });
      await shell.exited;

      // An ellipsis stands for part of a line.
      const shown = textsOf('console').join('').split('\n');
      const isAbridged = (line: string, [start, end]: string[]) => line.startsWith(start) && line.endsWith(end ?? '\n');
      const printed = shell.stdout
        .split('\n')
        .map((line, at) => (isAbridged(line, (shown[at] ?? '').split('…')) ? shown[at] : line));
      expect(printed).toEqual(shown);
    });
  });
}
