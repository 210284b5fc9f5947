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
} from '@nestjs/websockets';
import type { WebSocket } from 'ws';
import { parse } from '../http/validation.js';
import { Limits } from '../limits/limits.js';
import { Problem } from '../problem.js';
import { Connection } from './connection.js';
import { UNREADABLE } from './stream.adapter.js';
import { StreamService } from './stream.service.js';

const HEARTBEAT_MS = 15_000;

@WebSocketGateway({ path: STREAM_PATH })
export class StreamGateway implements OnGatewayConnection, OnGatewayDisconnect, OnModuleDestroy {
  private readonly connections = new Map<WebSocket, Connection>();
  private readonly timer = setInterval(
    () => this.connections.forEach((each) => each.heartbeat()),
    HEARTBEAT_MS,
  ).unref();

  constructor(
    private readonly stream: StreamService,
    private readonly limits: Limits,
    private readonly metrics: Metrics,
  ) {}

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  handleConnection(socket: WebSocket, request: IncomingMessage): void {
    this.connections.set(socket, new Connection(socket, this.limits.addressOf(request), this.limits, this.metrics));
  }

  handleDisconnect(socket: WebSocket): void {
    this.connections.get(socket)?.leave();
    this.connections.delete(socket);
  }

  @SubscribeMessage('join')
  join(socket: WebSocket, data: unknown): Promise<void> {
    return this.handle(socket, null, (connection) => this.stream.join(connection, parse(joinSchema, data)));
  }

  @SubscribeMessage('command')
  command(socket: WebSocket, data: unknown): Promise<void> {
    return this.handle(socket, idIn(data), (connection) =>
      this.stream.command(connection, parse(commandRequestSchema, data)),
    );
  }

  /** A page cannot see the socket's own pings, so this is how it learns that a quiet line is still up. */
  @SubscribeMessage('ping')
  ping(socket: WebSocket, data: unknown): Promise<void> {
    return this.handle(socket, idIn(data), (connection) =>
      connection.send({ event: 'ack', data: parse(ackSchema, data) }),
    );
  }

  @SubscribeMessage(UNREADABLE)
  unreadable(socket: WebSocket, why: string): Promise<void> {
    return this.handle(socket, null, () => Promise.reject(new Problem('unreadable', why)));
  }

  /** Nest's exception filters do not cover a gateway, so whatever goes wrong becomes a `refused` here. */
  private async handle(
    socket: WebSocket,
    id: CommandId | null,
    act: (connection: Connection) => Promise<void> | void,
  ): Promise<void> {
    const connection = this.connections.get(socket);
    if (!connection || !(await connection.admitted)) return;
    try {
      await connection.countMessage();
      await act(connection);
    } catch (error) {
      const { code, message } = Problem.from(error);
      connection.send({ event: 'refused', data: { id, code, message } });
    }
  }
}

function idIn(data: unknown): CommandId | null {
  return commandIdSchema.safeParse((data as { id?: unknown } | undefined)?.id).data ?? null;
}
