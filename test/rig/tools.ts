import { spawnSync } from 'node:child_process';

/** `describe`, or where a program is missing, a skipped block whose name says how to get it. */
export function describeWith(program: string, name: string, tests: () => void, debianPackage = program) {
  if (!spawnSync(program, ['--version']).error) return describe(name, tests);
  const how = `needs ${program}: \`apt-get install ${debianPackage}\`, or your system's equivalent`;
  process.stderr.write(`Skipped "${name}", which ${how}.\n`);
  return describe.skip(`${name} (${how})`, tests);
}
