import { once } from 'node:events';
import { serverMessageSchema, type ServerMessage } from '@highball/protocol';
import WebSocket from 'ws';
import type { Deployment } from './deployments.js';
import { eventually } from './eventually.js';

type Data<Event> = Extract<ServerMessage, { event: Event }>['data'];

const opened: Wire[] = [];
afterEach(() => opened.splice(0).forEach((wire) => wire.socket.terminate()));

/** A plain WebSocket that keeps all that it hears, and holds each message against its schema. */
export class Wire {
  readonly closed: Promise<number>;
  private readonly heard: ServerMessage[] = [];

  private constructor(readonly socket: WebSocket) {
    socket.on('message', (text) => this.heard.push(JSON.parse(String(text))));
    this.closed = new Promise((resolve) => socket.on('close', resolve));
  }

  static async open(server: Deployment, origin?: string, headers?: Record<string, string>) {
    const wire = new Wire(new WebSocket(`${server.url.replace('http', 'ws')}/v1/stream`, { origin, headers }));
    await once(wire.socket, 'open');
    opened.push(wire);
    return wire;
  }

  static async join(server: Deployment, data: object) {
    return (await Wire.open(server)).send('join', data);
  }

  send(event: string, data: unknown) {
    this.socket.send(JSON.stringify({ event, data }));
    return this;
  }

  get messages() {
    for (const message of this.heard) expect(serverMessageSchema.parse(message)).toEqual(message);
    return [...this.heard];
  }

  all<Event extends ServerMessage['event']>(event: Event) {
    return this.heard.filter((message) => message.event === event).map(({ data }) => data as Data<Event>);
  }

  /** The first such message, whether it has come already or is still to come. */
  first<Event extends ServerMessage['event']>(event: Event, wanted: (data: Data<Event>) => unknown = () => true) {
    return eventually(() => {
      const found = this.all(event).find(wanted);
      if (!found) throw new Error(`No such ${event} among ${this.heard.map((message) => message.event).join(' ')}`);
      return found;
    });
  }
}

/** Numbers only rise, each delta follows the frame before it, and time never runs back. */
export function expectUnbroken(messages: ServerMessage[], since?: number) {
  let last = { seq: since ?? -Infinity, t: 0 };
  for (const { event, data } of messages) {
    if (event !== 'snapshot' && event !== 'delta') continue;
    if (event === 'delta') expect(data.seq).toBe(last.seq + 1);
    else expect(data.seq).toBeGreaterThan(last.seq);
    expect(data.t).toBeGreaterThanOrEqual(last.t);
    last = data;
  }
}
