import { once } from 'node:events';
import { createServer, STATUS_CODES, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { METRICS_TYPE, type Metrics, type Readiness } from '@highball/monitoring';
import { statusOf, type ProblemCode, type ProblemDocument } from '@highball/protocol';

export interface Listener {
  /** Resolves to the port. */
  listen(host: string, port: number): Promise<number>;
  close(): unknown;
}

/** The three routes of a process that has no api, answered as an api answers them. */
export function createMonitor(metrics: Metrics, readiness: Readiness): Listener {
  async function answer(path: string | undefined, response: ServerResponse): Promise<void> {
    if (path === '/metrics') return send(response, 200, METRICS_TYPE, await metrics.text());
    if (path !== '/healthz' && path !== '/readyz') {
      return refuse(response, 'not-found', 'A worker answers only GET /healthz, /readyz and /metrics.');
    }
    const fault = path === '/readyz' && (await readiness.fault());
    if (fault) refuse(response, 'unavailable', fault);
    else send(response, 200, 'application/json', JSON.stringify({ status: 'ok' }));
  }
  const server = createServer(({ method, url = '' }, response) => {
    const path = method === 'GET' || method === 'HEAD' ? url.split('?')[0] : undefined;
    answer(path, response).catch(() => response.destroy());
  });
  return {
    listen: async (host, port) => {
      await once(server.listen(port, host), 'listening');
      return (server.address() as AddressInfo).port;
    },
    close: () => server.close().closeAllConnections(),
  };
}

function refuse(response: ServerResponse, code: ProblemCode, detail: string): void {
  const status = statusOf(code);
  const document: ProblemDocument = { type: 'about:blank', title: STATUS_CODES[status] ?? code, status, code, detail };
  send(response, status, 'application/problem+json', JSON.stringify(document));
}

function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { 'Content-Type': type }).end(body);
}
