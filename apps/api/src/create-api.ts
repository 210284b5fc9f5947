import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import helmet from 'helmet';
import { ApiModule, type ApiSetup } from './api.module.js';
import { readBody } from './http/bodies.js';
import { serveOpenApi } from './http/openapi.js';
import { StreamAdapter } from './stream/stream.adapter.js';

/** A request still unanswered this long after the server began to close is cut off. */
const DRAIN_MS = 2500;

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
  const { origins } = setup.settings;
  // An ETag here is a scenario's version, and nothing else has one.
  app.set('etag', false);
  // Whether there is TLS in front is for whoever hosts it to say.
  app.use(
    helmet({
      strictTransportSecurity: false,
      contentSecurityPolicy: {
        directives: { upgradeInsecureRequests: null, fontSrc: ["'self'"], styleSrc: ["'self'", "'unsafe-inline'"] },
      },
    }),
  );
  app.enableCors({ origin: origins, exposedHeaders: ['ETag', 'Retry-After'] });
  app.use(readBody);
  app.useWebSocketAdapter(new StreamAdapter(app, origins));
  serveOpenApi(app);
  await app.init();

  const server: Server = app.getHttpServer();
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
