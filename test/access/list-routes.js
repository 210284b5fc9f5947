// Loaded into a server with `node --import`. At the first request it prints each route that Express really has,
// whether or not OpenAPI describes it.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';

const REQUESTS = 'http.server.request.start';

function routesOf({ stack = [] }) {
  return stack.flatMap(({ route, handle }) =>
    route ? Object.keys(route.methods).map((method) => `${method.toUpperCase()} ${route.path}`) : routesOf(handle),
  );
}

subscribe(REQUESTS, function list({ server }) {
  unsubscribe(REQUESTS, list);
  const routes = server.listeners('request').flatMap((express) => routesOf(express.router));
  console.log(`routes ${JSON.stringify(routes)}`);
});
