import { problemSchema } from '@highball/protocol';
import type { Deployment } from './deployments.js';

interface Request {
  token?: string;
  /** Text and bytes are sent as they are. */
  body?: unknown;
  headers?: Record<string, string>;
}

/** Plain HTTP, for what the SDK would never send. Every error is checked to be a problem document. */
export async function request(server: Deployment, route: string, { token, body, headers }: Request = {}) {
  const [method, path] = route.split(' ');
  const raw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
  const response = await fetch(server.url + path, {
    method,
    headers: { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }), ...headers },
    body: raw ? (body as string | undefined) : JSON.stringify(body),
  });
  const { status } = response;
  const bytes = Buffer.from(await response.arrayBuffer());
  const type = response.headers.get('Content-Type') ?? '';
  const json = type.includes('json') ? JSON.parse(bytes.toString()) : undefined;
  if (status >= 400) {
    expect(type).toMatch(/^application\/problem\+json/);
    expect(problemSchema.parse(json).status).toBe(status);
  }
  return { status, code: json?.code, json, bytes, headers: response.headers };
}
