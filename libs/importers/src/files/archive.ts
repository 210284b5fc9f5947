import { crc32, inflateRawSync } from 'node:zlib';
import { quoted } from '@highball/scenario';
import { Refusal } from '../imported.js';
import { MAX_UNPACKED_BYTES } from '../limits.js';

// The directory is read here because the libraries that work without promises trust the sizes that an archive claims.

const DIRECTORY_END = Buffer.from('PK\x05\x06');
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffff_ffff;
const [STORED, DEFLATED] = [0, 8];

interface Entry {
  readonly path: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** By path, a function that unpacks the file. */
export type Archive = ReadonlyMap<string, () => Uint8Array>;

export function isArchive(file: Uint8Array): boolean {
  return file[0] === 0x50 && file[1] === 0x4b && file[2] < 8;
}

/**
 * Opens a zip archive. It is refused if its files claim more than `limit` bytes in all, and unpacking a file stops at
 * the first byte past its claim.
 */
export function openArchive(file: Uint8Array, name: string, limit = MAX_UNPACKED_BYTES): Archive {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.byteLength);
  const refusal = (message: string): Refusal => new Refusal({ path: name, message });
  const tooLarge = `An archive may unpack to at most ${limit / 1024 / 1024} MB`;
  const unlessDamaged = <Value>(what: string, read: () => Value): Value => {
    try {
      return read();
    } catch (error) {
      if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') {
        throw refusal(`${what} unpacks to a larger size than the archive says. ${tooLarge}.`);
      }
      throw refusal(`${what} is damaged or cut short. Save it or download it again.`);
    }
  };

  if (!isArchive(file)) throw refusal('This is not a zip archive.');
  const entries = unlessDamaged('This zip archive', () => directoryOf(bytes));
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (size > limit) throw refusal(`${tooLarge}, and this one is too large: ${Math.ceil(size / 1024 / 1024)} MB.`);

  const opener = (entry: Entry) => (): Uint8Array => {
    const what = `${quoted(entry.path)} in the archive`;
    if (entry.isEncrypted) throw refusal(`${what} is locked with a password. Save it without one.`);
    if (entry.method !== STORED && entry.method !== DEFLATED) {
      throw refusal(`${what} is packed by an unusual method. Zip it again with "deflate".`);
    }
    return unlessDamaged(what, () => unpack(bytes, entry));
  };
  return new Map(entries.filter(({ path }) => !path.endsWith('/')).map((entry) => [entry.path, opener(entry)]));
}

function directoryOf(bytes: Buffer): Entry[] {
  const end = bytes.lastIndexOf(DIRECTORY_END);
  if (end < 0) throw new RangeError('no directory');
  const long = (at: number): number => Number(bytes.readBigUInt64LE(at));
  const end64 = end >= 20 && bytes.readUInt32LE(end - 20) === ZIP64_LOCATOR ? long(end - 12) : undefined;
  const count = end64 === undefined ? bytes.readUInt16LE(end + 10) : long(end64 + 32);
  let at = end64 === undefined ? bytes.readUInt32LE(end + 16) : long(end64 + 48);

  const entries: Entry[] = [];
  while (entries.length < count) {
    if (bytes.readUInt32LE(at) !== DIRECTORY_ENTRY) throw new RangeError('no entry');
    const extras = at + 46 + bytes.readUInt16LE(at + 28);
    // Values that are too long for their fields follow one another, in this order, in the entry's Zip64 field.
    let longs = 0;
    const [size, packedSize, offset] = [24, 20, 42]
      .map((field) => bytes.readUInt32LE(at + field))
      .map((value) => (value === IN_ZIP64 ? long(zip64Field(bytes, at) + 8 * longs++) : value));
    entries.push({
      path: bytes.toString('utf8', at + 46, extras).replaceAll('\\', '/'),
      isEncrypted: (bytes.readUInt16LE(at + 8) & 1) === 1,
      method: bytes.readUInt16LE(at + 10),
      checksum: bytes.readUInt32LE(at + 16),
      size,
      packedSize,
      offset,
    });
    at = extras + bytes.readUInt16LE(at + 30) + bytes.readUInt16LE(at + 32);
  }
  return entries;
}

function zip64Field(bytes: Buffer, entry: number): number {
  const extras = entry + 46 + bytes.readUInt16LE(entry + 28);
  const end = extras + bytes.readUInt16LE(entry + 30);
  for (let at = extras; at < end; at += 4 + bytes.readUInt16LE(at + 2)) if (bytes.readUInt16LE(at) === 1) return at + 4;
  throw new RangeError('no Zip64 field');
}

function unpack(bytes: Buffer, { method, checksum, size, packedSize, offset }: Entry): Uint8Array {
  const start = offset + 30 + bytes.readUInt16LE(offset + 26) + bytes.readUInt16LE(offset + 28);
  const packed = bytes.subarray(start, start + packedSize);
  // One chunk that holds it all is never copied.
  const options = { maxOutputLength: size + 1, chunkSize: size + 64 };
  const file = method === STORED ? packed : inflateRawSync(packed, options);
  if (file.length !== size || crc32(file) !== checksum) throw new RangeError('not as listed');
  return file;
}
