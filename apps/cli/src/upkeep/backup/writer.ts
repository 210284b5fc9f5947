import { createHash, randomBytes } from 'node:crypto';
import { createWriteStream, rmSync } from 'node:fs';
import { open, realpath, rename, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { END_OF_TABLE, type Header, type Table } from './format.js';

/** Most of the bytes are deflated already, so trying harder gains little. */
const GZIP_LEVEL = 3;

type RowsOf = (table: Table) => AsyncIterable<Buffer>;

/** The file is made beside its place and moved there, so a failure leaves whatever was there before. */
export async function writeBackup(file: string, header: Header, rowsOf: RowsOf): Promise<void> {
  const target = await realpath(file).catch(() => file);
  const existing = await stat(target).catch(() => undefined);
  if (existing && !existing.isFile()) throw new Error(`it is ${existing.isDirectory() ? 'a folder' : 'not a file'}`);

  const draft = `${target}.${randomBytes(4).toString('hex')}.partial`;
  const discard = (): void => rmSync(draft, { force: true });
  const output = createWriteStream('', { fd: await open(draft, 'wx', 0o600) });
  process.once('exit', discard);
  try {
    await pipeline(sealed(contents(header, rowsOf)), createGzip({ level: GZIP_LEVEL }), output);
    await flush(draft, 'r+');
    await rename(draft, target);
    // Not every system can flush a folder.
    await flush(dirname(target), 'r').catch(() => undefined);
  } finally {
    process.off('exit', discard);
    discard();
  }
}

async function* contents(header: Header, rowsOf: RowsOf): AsyncGenerator<Buffer | string> {
  yield `${JSON.stringify(header)}\n`;
  for (const table of header.tables) {
    yield* rowsOf(table);
    yield END_OF_TABLE;
  }
}

async function* sealed(chunks: AsyncIterable<Buffer | string>): AsyncGenerator<Buffer | string> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) {
    hash.update(chunk);
    yield chunk;
  }
  yield `${hash.digest('hex')}\n`;
}

async function flush(path: string, flags: string): Promise<void> {
  const file = await open(path, flags);
  await file.sync().finally(() => file.close());
}
