import { createHash, randomBytes } from 'node:crypto';
import type { Account, Credentials, Player, Token } from '@highball/protocol';
import { Database, isDuplicate } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { hash, verify } from '@node-rs/argon2';
import { Problem, quote } from '../problem.js';

/** All of an account that others may see. */
export const AS_PLAYER = { select: { id: true, name: true } } as const;

/** OWASP's costs for argon2id, which is this library's algorithm unless it is told otherwise. */
const ARGON2 = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

@Injectable()
export class AccountsService {
  constructor(private readonly database: Database) {}

  async signUp({ name, password }: Credentials): Promise<Account> {
    const token = newToken();
    const passwordHash = await hash(password.normalize('NFKC'), ARGON2);
    const data = { name, nameKey: keyOf(name), passwordHash, tokens: { create: { hash: digestOf(token) } } };
    try {
      return { ...(await this.database.account.create({ data, ...AS_PLAYER })), token };
    } catch (error) {
      throw isDuplicate(error) ? new Problem('name-taken', `The name ${quote(name)} is taken.`) : error;
    }
  }

  async signIn({ name, password }: Credentials): Promise<Token> {
    // Names are public, so it gives nothing away that an unknown one is refused sooner.
    const account = await this.database.account.findUnique({ where: { nameKey: keyOf(name) } });
    if (!account || !(await verify(account.passwordHash, password.normalize('NFKC')))) {
      throw new Problem('wrong-credentials', 'The name or the password is wrong.');
    }
    const token = newToken();
    await this.database.token.create({ data: { hash: digestOf(token), accountId: account.id } });
    return { token };
  }

  async holderOf(token: string): Promise<Player> {
    const where = { tokens: { some: { hash: digestOf(token) } } };
    const player = await this.database.account.findFirst({ where, ...AS_PLAYER });
    if (!player) throw new Problem('unauthenticated', 'The token is not valid. Get a new one from POST /v1/tokens.');
    return player;
  }
}

function keyOf(name: string): string {
  return name
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .normalize('NFKC')
    .toLowerCase();
}

function newToken(): string {
  return `hb_${randomBytes(32).toString('base64url')}`;
}

/** A token is random and long, so a fast hash protects it as well as a slow one would. */
function digestOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
