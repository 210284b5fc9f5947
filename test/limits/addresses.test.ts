import type { IncomingMessage } from 'node:http';
import { addressOf } from '../../apps/api/src/limits/addresses.js';
import { trustProxySchema } from '../../apps/cli/src/serve/trust-proxy.js';

test.each([
  ['with no proxy declared, the header is ignored', undefined, '10.0.0.1', '192.0.2.1', '10.0.0.1'],
  ['a proxy names its client', '1', '10.0.0.1', '192.0.2.1', '192.0.2.1'],
  ['what the client sent the proxy is ignored', '1', '10.0.0.1', '192.0.2.9, 192.0.2.1', '192.0.2.1'],
  ['two proxies', '2', '10.0.0.1', '192.0.2.9, 192.0.2.1, 10.0.0.2', '192.0.2.1'],
  ['proxies by address', 'loopback, 10.0.0.0/8', '::1', '192.0.2.9, 192.0.2.1, 10.0.0.2', '192.0.2.1'],
  ['a client that goes around the proxy names nobody', '10.0.0.0/8', '192.0.2.1', '192.0.2.9', '192.0.2.1'],
  ['a port is no part of it', '1', '10.0.0.1', '192.0.2.1:50123', '192.0.2.1'],
  ['what is no address counts against the proxy', '1', '10.0.0.1', 'someone', '10.0.0.1'],
  ['IPv4 on an IPv6 socket', undefined, '::ffff:192.0.2.1', undefined, '192.0.2.1'],
  ['IPv6 goes by its prefix', '1', '::1', '[2001:db8:1:2ff:3:4:5:6]:443', '2001:db8:1:200::/56'],
])('%s', (_, setting, remoteAddress, forwarded, counted) => {
  const request = {
    socket: { remoteAddress },
    headers: { 'x-forwarded-for': forwarded },
  } as unknown as IncomingMessage;

  expect(addressOf(request, trustProxySchema.parse(setting))).toBe(counted);
});

test.each(['true', '*', '10.0.0.0/33', '-1'])('%s declares no proxy, and is refused', (setting) => {
  expect(trustProxySchema.safeParse(setting).error?.issues[0].message).toMatch(/the number of proxies/);
});
