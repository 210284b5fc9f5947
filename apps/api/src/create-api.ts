import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import { ApiModule, type ApiSetup } from './api.module.js';
import { REQUEST_ID, Traffic } from './health/traffic.js';
import { readBody } from './http/bodies.js';
import { serveOpenApi } from './http/openapi.js';
import { servePanel } from './http/panel.js';
import { countRequests } from './http/rate-limits.js';
import { securityHeaders } from './http/security-headers.js';
import { Limits } from './limits/limits.js';
import { StreamAdapter } from './stream/stream.adapter.js';

/** A request still unanswered this long after the server began to close is cut off. */
const DRAIN_MS = 2500;
/** Node's own 5 s closes a connection just as a busy client, or a proxy that keeps it for 60 s, sends on it again. */
const IDLE_MS = 75_000;

export interface Api {
  /** Resolves to the port. */
  listen(host: string, port: number): Promise<number>;
  close(): Promise<void>;
}

export async function createApi(setup: ApiSetup): Promise<Api> {
  const app = await NestFactory.create<NestExpressApplication>(ApiModule.with(setup), {
    abortOnError: false,
    bodyParser: false,
  });
  const { origins, panel } = setup.settings;
  // An ETag in the API is a scenario's version, and no other reply has one.
  app.set('etag', false);
  app.set('trust proxy', setup.settings.trustProxy);
  app.use(app.get(Traffic).watch);
  app.use(securityHeaders());
  app.enableCors({ origin: origins, exposedHeaders: ['ETag', 'Content-Disposition', 'Retry-After', REQUEST_ID] });
  app.use(compression());
  app.use(servePanel(panel));
  app.use('/v1', countRequests(app.get(Limits)));
  app.use(readBody);
  app.useWebSocketAdapter(new StreamAdapter(app, origins));
  serveOpenApi(app);
  await app.init();
  await setup.broker.doors.open();

  const server: Server = app.getHttpServer();
  server.keepAliveTimeout = IDLE_MS;
  return {
    listen: async (host, port) => {
      await once(server.listen(port, host), 'listening');
      return (server.address() as AddressInfo).port;
    },
    close: async () => {
      const cutOff = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await app.close().finally(() => clearTimeout(cutOff));
    },
  };
}
