import type { IncomingMessage } from 'node:http';
import ipaddr from 'ipaddr.js';
import proxyaddr from 'proxy-addr';

/** Whether an address is a proxy of ours. Hop 0 is the other end of the connection. */
export type ProxyTrust = (address: string, hop: number) => boolean;

/** One subscriber is commonly given a /56, and can use any address in it. */
const IPV6_PREFIX = 56;

/** Whom a request counts against: the nearest address on its way here that is not a declared proxy's. */
export function addressOf(request: IncomingMessage, trust: ProxyTrust): string {
  const hops = proxyaddr.all(request, trust).map((hop = '') => withoutPort(hop));
  const nearest = hops.findLast((hop) => ipaddr.isValid(hop));
  if (nearest === undefined) return 'unknown';
  const address = ipaddr.process(nearest);
  if (address.kind() === 'ipv4') return address.toString();
  const prefix = address.toByteArray().fill(0, IPV6_PREFIX / 8);
  return `${ipaddr.fromByteArray(prefix).toString()}/${IPV6_PREFIX}`;
}

/** Some proxies add the client's port, which is new with each connection. */
function withoutPort(hop: string): string {
  return hop.replace(/^([\d.]+):\d+$|^\[(.+)\](?::\d+)?$/, '$1$2');
}
