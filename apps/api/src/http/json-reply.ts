import { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';

/** JSON that may be too long to parse on this thread. */
type Encoded = string | Uint8Array;

/** The pieces of an object that has `fields`, of which there is at least one, and `encoded` ones. */
export function jsonWith<Piece extends Encoded>(fields: object, encoded: Record<string, Piece>): (Piece | string)[] {
  const more = Object.entries(encoded).flatMap(([name, json]) => [`,${JSON.stringify(name)}:`, json]);
  return [JSON.stringify(fields).slice(0, -1), ...more, '}'];
}

export function jsonReply(pieces: Encoded[]): StreamableFile {
  return replyOf(pieces, 'application/json; charset=utf-8');
}

/** Sends the pieces as they are, and copies none. */
export function replyOf(pieces: Encoded[], type: string): StreamableFile {
  const length = pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0);
  return new StreamableFile(Readable.from(pieces), { type, length });
}
