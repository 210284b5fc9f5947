import { closeSync, openSync, readdirSync, readSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { decodeText } from '@highball/scenario';
import { Failure } from '../failure.js';

const CHUNK = 1 << 20;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

function attempt<Value>(verb: 'read' | 'write', path: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new Failure(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
  }
}

export function exists(path: string): boolean {
  return attempt('read', path, () => statSync(path, { throwIfNoEntry: false })?.isDirectory() === false);
}

/** What is in a folder and in the folders just within it, as `a.txt` and `inner/b.txt`. Undefined for a file. */
export function filesIn(path: string): string[] | undefined {
  return attempt('read', path, () => {
    if (!statSync(path).isDirectory()) return undefined;
    return readdirSync(path, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? readdirSync(join(path, entry.name)).map((name) => `${entry.name}/${name}`) : entry.name,
    );
  });
}

/** Reads no further than the limit, so that a huge file or an endless pipe is refused at once. */
export function readBytes(path: string, limit: number, noun: string): Buffer {
  return attempt('read', path, () => {
    const file = openSync(path, 'r');
    try {
      const chunks: Buffer[] = [];
      for (let total = 0; total <= limit;) {
        const chunk = Buffer.allocUnsafe(CHUNK);
        const length = readSync(file, chunk);
        if (length === 0) return Buffer.concat(chunks);
        chunks.push(chunk.subarray(0, length));
        total += length;
      }
      throw new Failure(`${path} is too large: ${noun} may be at most ${limit / 1024 / 1024} MB.`);
    } finally {
      closeSync(file);
    }
  });
}

export function readText(path: string, limit: number, noun: string): string {
  const text = decodeText(readBytes(path, limit, noun));
  if (text === undefined) throw new Failure(`${path} is not UTF-8, UTF-16 or Windows-1252 text. Save it as UTF-8.`);
  return text;
}

export function writeBytes(path: string, bytes: Uint8Array): void {
  attempt('write', path, () => writeFileSync(path, bytes));
}

/** Refuses to write over a file that is being read, or to write two things to one file. */
export function requireApart(inputs: (string | undefined)[], outputs: (string | undefined)[]): void {
  const inUse = inputs.flatMap((path) => (path !== undefined && exists(path) ? resolve(path) : []));
  for (const path of outputs.filter((each) => each !== undefined)) {
    if (inUse.includes(resolve(path))) throw new Failure(`Cannot write ${path}: this run uses it for something else.`);
    inUse.push(resolve(path));
  }
}

/** A file to write. It is opened at once, so that a bad path is found before a long game is played. */
export class OutputFile {
  private readonly file: number;
  private unwritten = '';

  constructor(private readonly path: string) {
    this.file = attempt('write', path, () => openSync(path, 'w'));
  }

  writeJsonLine(value: unknown): void {
    this.write(`${JSON.stringify(value)}\n`);
  }

  write(text: string): void {
    this.unwritten += text;
    if (this.unwritten.length >= CHUNK) this.flush();
  }

  close(): void {
    this.flush();
    closeSync(this.file);
  }

  private flush(): void {
    attempt('write', this.path, () => writeFileSync(this.file, this.unwritten));
    this.unwritten = '';
  }
}
