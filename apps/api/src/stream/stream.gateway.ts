import type { IncomingMessage } from 'node:http';
import { Metrics } from '@highball/monitoring';
import {
  ackSchema,
  commandIdSchema,
  commandRequestSchema,
  joinSchema,
  STREAM_PATH,
  type CommandId,
} from '@highball/protocol';
import type { OnModuleDestroy } from '@nestjs/common';
import {
  SubscribeMessage,
  WebSocketGateway,
  type OnGatewayConnection,
  type OnGatewayDisconnect,
  type OnGatewayInit,
} from '@nestjs/websockets';
import type { WebSocket, WebSocketServer } from 'ws';
import { REQUEST_ID, requestIdOf, Traffic, type Trace } from '../health/traffic.js';
import { parse } from '../http/validation.js';
import { Limits } from '../limits/limits.js';
import { Problem } from '../problem.js';
import { Connection } from './connection.js';
import { UNREADABLE } from './stream.adapter.js';
import { StreamService } from './stream.service.js';

const HEARTBEAT_MS = 15_000;

@WebSocketGateway({ path: STREAM_PATH })
export class StreamGateway implements OnGatewayInit, OnGatewayConnection, OnGatewayDisconnect, OnModuleDestroy {
  private readonly connections = new Map<WebSocket, Connection>();
  private readonly timer = setInterval(
    () => this.connections.forEach((each) => each.heartbeat()),
    HEARTBEAT_MS,
  ).unref();

  constructor(
    private readonly stream: StreamService,
    private readonly limits: Limits,
    private readonly metrics: Metrics,
    private readonly traffic: Traffic,
  ) {}

  afterInit(server: WebSocketServer): void {
    server.on('headers', (headers, request) => headers.push(`${REQUEST_ID}: ${requestIdOf(request)}`));
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  handleConnection(socket: WebSocket, request: IncomingMessage): void {
    const address = this.limits.addressOf(request);
    this.connections.set(socket, new Connection(socket, requestIdOf(request), address, this.limits, this.metrics));
    this.metrics.openSockets.set(this.connections.size);
  }

  handleDisconnect(socket: WebSocket): void {
    this.connections.get(socket)?.leave();
    this.connections.delete(socket);
    this.metrics.openSockets.set(this.connections.size);
  }

  @SubscribeMessage('join')
  join(socket: WebSocket, data: unknown): Promise<void> {
    return this.handle(socket, 'join', null, (connection) => this.stream.join(connection, parse(joinSchema, data)));
  }

  @SubscribeMessage('command')
  command(socket: WebSocket, data: unknown): Promise<void> {
    return this.handle(socket, 'command', idIn(data), (connection) =>
      this.stream.command(connection, parse(commandRequestSchema, data)),
    );
  }

  /** A page cannot see the socket's own pings, so this is how it learns that a quiet line is still up. */
  @SubscribeMessage('ping')
  ping(socket: WebSocket, data: unknown): Promise<void> {
    return this.handle(socket, 'ping', idIn(data), (connection) =>
      connection.send({ event: 'ack', data: parse(ackSchema, data) }),
    );
  }

  @SubscribeMessage(UNREADABLE)
  unreadable(socket: WebSocket, why: string): Promise<void> {
    return this.handle(socket, UNREADABLE, null, () => Promise.reject(new Problem('unreadable', why)));
  }

  /** Nest's exception filters do not cover a gateway, so whatever goes wrong becomes a `refused` here. */
  private async handle(
    socket: WebSocket,
    event: string,
    id: CommandId | null,
    act: (connection: Connection) => Promise<void> | void,
  ): Promise<void> {
    const began = performance.now();
    const connection = this.connections.get(socket);
    if (!connection || !(await connection.admitted)) return;
    try {
      await connection.countMessage();
      await act(connection);
      this.traffic.handled({ ...traceOf(connection), event, id }, began);
    } catch (error) {
      const { code, message } = Problem.from(error, traceOf(connection));
      connection.send({ event: 'refused', data: { id, code, message } });
      this.traffic.handled({ ...traceOf(connection), event, id, refused: code }, began);
    }
  }
}

function traceOf({ requestId, joined }: Connection): Trace {
  return { requestId, session: joined?.session, account: joined?.pass?.player.id };
}

function idIn(data: unknown): CommandId | null {
  return commandIdSchema.safeParse((data as { id?: unknown } | undefined)?.id).data ?? null;
}
