import type { IncomingMessage } from 'node:http';
import { MAX_MESSAGE_BYTES } from '@highball/protocol';
import type { INestApplicationContext } from '@nestjs/common';
import { WsAdapter } from '@nestjs/platform-ws';
import type { WebSocketServer } from 'ws';
import { isTooDeep, tooDeep } from '../http/bodies.js';

/** The event under which the gateway hears a message that is none of a client's. Nest would drop it silently. */
export const UNREADABLE = 'unreadable';

export class StreamAdapter extends WsAdapter {
  constructor(
    app: INestApplicationContext,
    private readonly origins: string[],
  ) {
    super(app, {
      messageParser: (data) => read((data as Buffer | string).toString()),
      // A client's messages are handled in the order sent, and it is not read from while they wait.
      maxConcurrentMessages: 1,
      maxPayload: MAX_MESSAGE_BYTES,
      gracefulShutdown: true,
      gracePeriod: 2000,
    });
  }

  override create(port: number, options?: Record<string, unknown>): unknown {
    const verifyClient = ({ req }: { req: IncomingMessage }, answer: (allow: boolean, status: number) => void): void =>
      answer(this.allows(req), 403);
    return super.create(port, { ...options, verifyClient });
  }

  /** A client's breach of the protocol closes its socket, and is no error of ours to log. */
  override bindErrorHandler(server: WebSocketServer): WebSocketServer {
    server.on('connection', (socket) => socket.on('error', () => undefined));
    return server.on('error', (error) => this.logger.error(error));
  }

  /** Only browsers send an origin, and they let any page open a socket to any host. */
  private allows({ headers: { origin, host } }: IncomingMessage): boolean {
    if (origin === undefined || this.origins.includes(origin)) return true;
    return URL.canParse(origin) && new URL(origin).host === host;
  }
}

function read(text: string): { event: string; data: unknown } {
  let message: { event?: unknown; data?: unknown } | null;
  try {
    message = JSON.parse(text) as typeof message;
  } catch {
    return { event: UNREADABLE, data: 'The message is not valid JSON.' };
  }
  if (isTooDeep(message)) return { event: UNREADABLE, data: tooDeep('message') };
  const event = message?.event;
  if (event === 'join' || event === 'command' || event === 'ping') return { event, data: message?.data };
  return { event: UNREADABLE, data: 'A message is {"event", "data"}, and its event is "join", "command" or "ping".' };
}
