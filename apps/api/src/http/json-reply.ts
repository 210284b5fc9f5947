import { StreamableFile } from '@nestjs/common';

/** An object of `fields` and of `encoded` ones, which are JSON already and may be too long to parse on this thread. */
export function jsonWith(fields: object, encoded: Record<string, string>): string {
  const own = JSON.stringify(fields).slice(1, -1);
  const more = Object.entries(encoded).map(([name, json]) => `${JSON.stringify(name)}:${json}`);
  return `{${[own, ...more].filter(Boolean).join()}}`;
}

export function jsonReply(fields: object, encoded: Record<string, string>): StreamableFile {
  return jsonFile(Buffer.from(jsonWith(fields, encoded)));
}

export function jsonFile(json: Uint8Array): StreamableFile {
  return new StreamableFile(json, { type: 'application/json; charset=utf-8' });
}
