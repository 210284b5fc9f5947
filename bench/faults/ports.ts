import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** Below those that the system hands to outgoing connections, one of which could take a port while its server is down. */
const [LOWEST, HIGHEST] = [20_000, 32_000];

/** Different ports on loopback, all free just now. */
export async function quietPorts(count: number): Promise<number[]> {
  const ports = new Set<number>();
  while (ports.size < count) {
    const port = randomInt(LOWEST, HIGHEST);
    const probe = createServer().listen(port, '127.0.0.1');
    const isFree = await once(probe, 'listening').then(
      () => true,
      () => false,
    );
    if (isFree) await once(probe.close(), 'close');
    if (isFree) ports.add(port);
  }
  return [...ports];
}
