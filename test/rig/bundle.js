// Jest's global setup. Node 20 spends two thirds of a server's start on finding and reading its 2,000 modules, and the
// tests start a hundred servers. So they run the build from a few joined files, made again whenever the build changes.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const CACHE = join(ROOT, 'node_modules', '.cache', 'highball');
const MAIN = join(ROOT, 'dist', 'apps', 'cli', 'src', 'main.js');

/** Those with native code, and those that Nest and pg look for and can do without. */
const LEFT_OUT =
  /^(@node-rs\/|msgpackr-extract|pg-native|@nestjs\/(microservices|platform-socket)|@fastify\/|class-(validator|transformer))/;

/** Each module still finds its files from where it really lies. Only a thread is started from the bundle. */
function keepPlaces(folder) {
  const transform = (code, path) =>
    code
      .replace(/new URL\('[./]+([\w-]+\.thread)\.js', import\.meta\.url\)/g, (_, thread) => {
        return `new URL(${JSON.stringify(pathToFileURL(join(folder, `${thread}.mjs`)))})`;
      })
      .replaceAll('import.meta.url', () => JSON.stringify(pathToFileURL(path)))
      .replace(/(?<![.\w'"]|(?:const|let|var) )__dirname\b/g, () => JSON.stringify(dirname(path)));
  return { name: 'keep-places', transform: { filter: { code: /import\.meta\.url|__dirname/ }, handler: transform } };
}

async function bundle(built, folder) {
  const { build } = await import('rolldown');
  const entries = [MAIN, ...built.filter((path) => path.endsWith('.thread.js'))];
  rmSync(CACHE, { recursive: true, force: true });
  await build({
    input: Object.fromEntries(entries.map((path) => [basename(path, '.js'), path])),
    platform: 'node',
    external: LEFT_OUT,
    plugins: [keepPlaces(folder)],
    logLevel: 'silent',
    output: {
      dir: `${folder}.new`,
      keepNames: true,
      entryFileNames: '[name].mjs',
      chunkFileNames: '[name]-[hash].mjs',
    },
  });
  renameSync(`${folder}.new`, folder);
}

export default async function setUp() {
  if (!existsSync(MAIN)) return;
  const built = ['apps', 'libs']
    .map((part) => join(ROOT, 'dist', part))
    .flatMap((part) => readdirSync(part, { recursive: true }).map((path) => join(part, path)))
    .filter((path) => path.endsWith('.js'))
    .sort();
  const hash = createHash('sha256').update(ROOT);
  for (const path of [...built, join(ROOT, 'package-lock.json'), fileURLToPath(import.meta.url)]) {
    hash.update(readFileSync(path));
  }
  const folder = join(CACHE, hash.digest('hex').slice(0, 16));
  if (!existsSync(folder)) await bundle(built, folder);
  process.env.RIG_CACHE = folder;
}
