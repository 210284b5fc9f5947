import type { Rate } from '@highball/broker';

// Every limit that `--no-rate-limit` switches off. docs/limits.md lists them.

export interface RateLimit extends Rate {
  /** What is counted, in the plural. */
  readonly what: string;
  readonly per: 'address' | 'account' | 'socket';
}

export const REQUESTS: RateLimit = { what: 'requests', most: 3000, seconds: 10, per: 'address' };
export const SIGN_INS: RateLimit = { what: 'attempts', most: 30, seconds: 60, per: 'address' };
export const CREATIONS: RateLimit = { what: 'additions', most: 60, seconds: 60, per: 'account' };
export const CHECKS: RateLimit = { what: 'checks', most: 240, seconds: 60, per: 'account' };
export const CONVERSIONS: RateLimit = { what: 'imports or exports', most: 60, seconds: 60, per: 'account' };
export const ADVICE: RateLimit = { what: 'requests for advice', most: 20, seconds: 60, per: 'account' };
export const CHAT: RateLimit = { what: 'chat messages', most: 20, seconds: 10, per: 'account' };
export const COMMANDS: RateLimit = { what: 'commands', most: 500, seconds: 5, per: 'account' };
export const MESSAGES: RateLimit = { what: 'messages', most: 1000, seconds: 10, per: 'socket' };

/** A limit on what is had at one time. */
export interface Quota {
  readonly what: string;
  readonly most: number;
  readonly per: 'address' | 'account';
  readonly wayOut: string;
}

export const ADDRESS_SOCKETS: Quota = { what: 'sockets', most: 500, per: 'address', wayOut: 'Close one first.' };
export const ACCOUNT_SOCKETS: Quota = { what: 'sockets', most: 100, per: 'account', wayOut: 'Close one first.' };
export const OPEN_SESSIONS: Quota = { what: 'open sessions', most: 100, per: 'account', wayOut: 'End one first.' };
export const SCENARIOS: Quota = { what: 'scenarios', most: 200, per: 'account', wayOut: 'Delete one first.' };
export const VERSIONS: Quota = {
  what: 'scenario versions',
  most: 5000,
  per: 'account',
  wayOut: 'Those of deleted scenarios count, since their games are kept.',
};
