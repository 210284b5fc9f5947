import { INVITATION_HEADER, type ProblemDocument } from '@highball/protocol';
import { HighballError, Unreachable } from './error.js';

/** A file's text or bytes. A browser's `File` is a `Blob`. */
export type FileContents = string | Uint8Array | Blob;

export interface Call {
  /** A list repeats its parameter. */
  query?: Record<string, string | number | boolean | string[] | undefined>;
  /** A file or a form is sent as it is, and anything else as JSON. */
  body?: FileContents | FormData | object;
  invitation?: string;
  ifVersion?: number;
}

/** Builds a path with each value escaped. */
export function path(parts: TemplateStringsArray, ...values: string[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

export function blobOf(contents: FileContents | object): Blob {
  if (contents instanceof Blob) return contents;
  if (typeof contents === 'string') return new Blob([contents], { type: 'text/plain' });
  if (ArrayBuffer.isView(contents)) return new Blob([contents as Uint8Array<ArrayBuffer>]);
  return new Blob([JSON.stringify(contents)], { type: 'application/json' });
}

export async function send(method: string, url: URL, token: string | undefined, call: Call): Promise<Response> {
  const { query = {}, body, invitation, ifVersion } = call;
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values ?? []].flat()) url.searchParams.append(name, String(value));
  }
  const headers = new Headers();
  if (token) headers.set('Authorization', `Bearer ${token}`);
  if (invitation) headers.set(INVITATION_HEADER, invitation);
  if (ifVersion) headers.set('If-Match', `"${ifVersion}"`);

  const sent = body === undefined || body instanceof FormData ? body : blobOf(body);
  const response = await fetch(url, { method, headers, body: sent }).catch((cause: unknown) => {
    throw new Unreachable(url.origin, cause);
  });
  if (response.ok) return response;

  // A proxy in between answers in its own way.
  const problem = (await response.json().catch(() => undefined)) as Partial<ProblemDocument> | undefined;
  const code = problem?.code ?? (response.status > 500 ? 'unavailable' : 'internal');
  const detail = problem?.detail ?? `${url.origin} answered ${response.status}.`;
  throw new HighballError(code, detail, problem?.errors, Number(response.headers.get('Retry-After')) || undefined);
}

/** A server that dies in the middle of its reply is as unreachable as one that never began it. */
export async function jsonOf<Reply>(response: Response): Promise<Reply> {
  const text = await response.text().catch((cause: unknown) => {
    throw new Unreachable(new URL(response.url).origin, cause);
  });
  return JSON.parse(text) as Reply;
}
