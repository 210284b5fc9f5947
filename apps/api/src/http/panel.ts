import { join, sep } from 'node:path';
import express, { type RequestHandler } from 'express';

const NOT_BUILT = 'The panel has not been built. Run `npm run build`, then reload. The API is described at /docs.\n';

/** Serves the built panel. A file under assets/ is named for its contents, so it never changes. */
export function servePanel(folder: string): RequestHandler {
  const assets = join(folder, 'assets', sep);
  const files = express.static(folder, {
    acceptRanges: false,
    redirect: false,
    setHeaders: (response, path) =>
      response.setHeader('Cache-Control', path.startsWith(assets) ? 'public, max-age=31536000, immutable' : 'no-cache'),
  });
  return (request, response, next) => {
    if (request.path.startsWith('/v1/')) return next();
    files(request, response, (error?: unknown) => {
      if ((error as { status?: number } | undefined)?.status === 412) response.status(412).end();
      else if (error || request.path !== '/' || !['GET', 'HEAD'].includes(request.method)) next(error);
      else response.status(503).type('text').send(NOT_BUILT);
    });
  };
}
