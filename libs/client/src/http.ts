import { INVITATION_HEADER, type ProblemDocument } from '@highball/protocol';
import { HighballError, Unreachable } from './error.js';

export interface Call {
  query?: Record<string, string | number | boolean | undefined>;
  /** A string is sent as it is, and anything else as JSON. */
  body?: object | string;
  invitation?: string;
  ifVersion?: number;
}

/** Builds a path with each value escaped. */
export function path(parts: TemplateStringsArray, ...values: string[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

export async function send(method: string, url: URL, token: string | undefined, call: Call): Promise<Response> {
  const { query = {}, body, invitation, ifVersion } = call;
  for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, String(value));
  const headers = new Headers();
  if (token) headers.set('Authorization', `Bearer ${token}`);
  if (invitation) headers.set(INVITATION_HEADER, invitation);
  if (ifVersion) headers.set('If-Match', `"${ifVersion}"`);
  if (body) headers.set('Content-Type', typeof body === 'string' ? 'application/yaml' : 'application/json');

  const text = typeof body === 'object' ? JSON.stringify(body) : body;
  const response = await fetch(url, { method, headers, body: text }).catch((cause: unknown) => {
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
