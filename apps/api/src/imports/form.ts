import { Busboy } from '@fastify/busboy';

/** A request's body, and its Content-Type. */
export interface Sent {
  bytes: Uint8Array;
  type: string;
}

interface SentFile {
  /** Its field in the form. A body that is no form has none. */
  field?: string;
  name?: string;
  bytes: Uint8Array;
}

/** The body does not hold the files that its route takes. */
export class WrongFiles extends Error {}

/** No route takes this many, so those that follow need not be kept to refuse the form. */
const MOST_PARTS = 3;

/** The files of a `multipart/form-data` body. Any other body is one file, whatever it is labelled. */
export async function filesIn({ bytes, type }: Sent): Promise<SentFile[]> {
  if (!/^multipart\/form-data\s*;.*boundary=/i.test(type)) return [{ bytes }];
  return readForm({ bytes, type }).catch(() => {
    throw new WrongFiles('The body is not the multipart form that its Content-Type says, or is cut short.');
  });
}

export function theOnly(files: SentFile[]): SentFile {
  if (files.length > 1) throw new WrongFiles('The form may hold one file to import. Options go in the URL.');
  if (files[0]?.bytes.length) return files[0];
  throw new WrongFiles('The file to import is missing or empty. Send it as with `curl --data-binary @FILE`.');
}

function readForm({ bytes, type }: Sent): Promise<SentFile[]> {
  return new Promise((resolve, reject) => {
    const files: SentFile[] = [];
    // A part that was taken for a field would be decoded as UTF-8, whatever it was saved in.
    const form = new Busboy({
      headers: { 'content-type': type },
      isPartAFile: () => true,
      limits: { parts: MOST_PARTS },
    });
    form.on('file', (field, stream, name) => {
      const chunks: Buffer[] = [];
      stream.on('data', (chunk: Buffer) => chunks.push(chunk));
      stream.on('end', () => files.push({ field, name, bytes: Buffer.concat(chunks) }));
      stream.on('error', reject);
    });
    form.on('finish', () => resolve(files));
    form.on('error', reject);
    form.end(bytes);
  });
}
