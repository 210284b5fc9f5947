import type { ProxyTrust } from '@highball/api';
import proxyaddr from 'proxy-addr';
import { z } from 'zod';

const message =
  'the number of proxies in front, or their addresses such as loopback or 10.0.0.0/8, with commas between';

/** There is no way to trust everyone, since a client could then name its own address. */
export const trustProxySchema = z
  .string()
  .default('0')
  .transform((text, { issues }): ProxyTrust => {
    if (/^\d+$/.test(text.trim())) return (_, hop) => hop < Number(text);
    try {
      return proxyaddr.compile(text.split(',').map((each) => each.trim()));
    } catch {
      issues.push({ code: 'custom', message, input: text });
      return z.NEVER;
    }
  });
