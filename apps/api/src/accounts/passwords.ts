import { hash, verify } from '@node-rs/argon2';

/** OWASP's costs for argon2id, which is this library's algorithm unless it is told otherwise. */
const ARGON2 = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export function hashOf(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), ARGON2);
}

export function matches(passwordHash: string, password: string): Promise<boolean> {
  return verify(passwordHash, password.normalize('NFKC'));
}
