import { createHash } from 'node:crypto';
import { open, stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { Failure } from '../../failure.js';
import { END_OF_TABLE, FORMAT, headerSchema, VERSION, type Header } from './format.js';

const GZIP = 0x1f8b;
const OPENING = `{"format":"${FORMAT}"`;
const MOST_HEADER_BYTES = 1024 * 1024;

/** Reads a backup from start to end: `header`, then `rows` for each of its tables, then `end`. */
export class BackupReader {
  private readonly hash = createHash('sha256');
  private readonly chunks: AsyncIterator<Buffer, undefined>;
  private unread: Buffer = Buffer.alloc(0);

  private constructor(
    private readonly file: string,
    source: Readable,
  ) {
    this.chunks = source[Symbol.asyncIterator]();
  }

  /** It may have been unpacked on its way here, as some downloads are. */
  static async read<Result>(file: string, use: (reader: BackupReader) => Promise<Result>): Promise<Result> {
    const found = await stat(file);
    if (!found.isFile()) throw new Error(`it is ${found.isDirectory() ? 'a folder' : 'not a file'}`);
    const handle = await open(file);
    const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0);
    const raw = handle.createReadStream({ start: 0 });
    const source = buffer.readUInt16BE() === GZIP ? pipeline(raw, createGunzip(), () => undefined) : raw;
    return use(new BackupReader(file, source)).finally(() => source.destroy());
  }

  /** Reads it all, and keeps nothing but the header. */
  static check(file: string): Promise<Header> {
    return BackupReader.read(file, async (reader) => {
      const header = await reader.header();
      for (let left = header.tables.length; left > 0; left--) await reader.skipRows();
      await reader.end();
      return header;
    });
  }

  async header(): Promise<Header> {
    const opening = await this.peek(OPENING.length + 8);
    if (!opening.startsWith(OPENING)) {
      // A byte-order mark, or UTF-16.
      if (opening.replaceAll('\0', '').includes(OPENING.slice(0, 12))) throw this.savedAsText();
      throw new Failure(`${this.file} is ${opening ? 'not a Highball backup' : 'empty'}.`);
    }
    const pieces = [];
    let length = 0;
    for await (const piece of this.upTo('\n')) {
      if ((length += piece.length) > MOST_HEADER_BYTES) throw this.damaged('its header has no end');
      if (piece.includes('\r')) throw this.savedAsText();
      pieces.push(piece);
    }
    const line = Buffer.concat(pieces).toString();
    if (line.endsWith(' ')) throw this.savedAsText();
    const given = parsed(line);
    if (typeof given?.version === 'number' && given.version > VERSION) {
      throw new Failure(`${this.file} is in format ${given.version}, from a newer Highball. Restore it with that one.`);
    }
    const header = headerSchema.safeParse(given).data;
    if (!header) throw this.damaged('its header cannot be read');
    return header;
  }

  /** The next table's, in pieces of any size. */
  async *rows(): AsyncGenerator<Buffer> {
    if ((await this.peek(END_OF_TABLE.length)) === END_OF_TABLE) return void this.take(END_OF_TABLE.length);
    yield* this.upTo(`\n${END_OF_TABLE}`);
    yield Buffer.from('\n');
  }

  skipRows(): Promise<void> {
    return finished(Readable.from(this.rows()).resume());
  }

  async end(): Promise<void> {
    const expected = `${this.hash.digest('hex')}\n`;
    const last = await this.peek(expected.length + 1);
    if (last === expected) return;
    if (expected.startsWith(last)) throw this.cutShort();
    throw this.damaged(last.startsWith(expected) ? 'something follows its end' : 'it does not match its checksum');
  }

  /** Everything before the mark, which is passed over. */
  private async *upTo(mark: string): AsyncGenerator<Buffer> {
    let at;
    while ((at = this.unread.indexOf(mark)) < 0) {
      // The mark may lie across two chunks.
      if (this.unread.length > mark.length) yield this.take(this.unread.length - mark.length);
      if (!(await this.fill())) throw this.cutShort();
    }
    yield this.take(at + mark.length).subarray(0, at);
  }

  private async peek(length: number): Promise<string> {
    while (this.unread.length < length && (await this.fill()));
    return this.unread.toString('latin1', 0, length);
  }

  private take(length: number): Buffer {
    const taken = this.unread.subarray(0, length);
    this.unread = this.unread.subarray(length);
    this.hash.update(taken);
    return taken;
  }

  private async fill(): Promise<boolean> {
    const { value } = await this.chunks.next().catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'Z_BUF_ERROR') throw this.cutShort();
      throw error.code?.startsWith('Z_') ? this.damaged('it cannot be unpacked') : error;
    });
    if (value) this.unread = Buffer.concat([this.unread, value]);
    return value !== undefined;
  }

  private savedAsText(): Failure {
    return this.damaged('it has been saved as text, which changed its bytes');
  }

  private cutShort(): Failure {
    return this.damaged('it is cut short');
  }

  private damaged(how: string): Failure {
    return new Failure(`${this.file} is damaged: ${how}. Nothing was restored.`);
  }
}

function parsed(json: string): { version?: unknown } | undefined {
  try {
    return JSON.parse(json) as { version?: unknown };
  } catch {
    return undefined;
  }
}
