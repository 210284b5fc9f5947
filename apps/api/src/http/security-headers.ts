import type { IncomingMessage } from 'node:http';
import type { RequestHandler } from 'express';
import helmet from 'helmet';

/** A page of ours may load nothing from another host. */
export function securityHeaders(): RequestHandler {
  return helmet({
    // Whether there is TLS in front is for whoever hosts it to say.
    strictTransportSecurity: false,
    contentSecurityPolicy: {
      directives: {
        upgradeInsecureRequests: null,
        connectSrc: ["'self'", ownSockets],
        fontSrc: ["'self'", 'data:'],
        styleSrc: ["'self'", "'unsafe-inline'"],
      },
    },
  });
}

/** Safari does not take 'self' to cover a WebSocket to the page's own host. */
function ownSockets({ headers: { host = '' } }: IncomingMessage): string {
  return /^[a-z\d.-]+(:\d+)?$/i.test(host) ? `ws://${host} wss://${host}` : '';
}
