import { createHash, randomBytes } from 'node:crypto';
import type { Account, Credentials, Player, Token } from '@highball/protocol';
import { AS_PLAYER, Database, isDuplicate, playerOf, type Prisma } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { hash, verify } from '@node-rs/argon2';
import { Problem, quote } from '../problem.js';

/** OWASP's costs for argon2id, which is this library's algorithm unless it is told otherwise. */
const ARGON2 = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

@Injectable()
export class AccountsService {
  constructor(private readonly database: Database) {}

  async signUp(credentials: Credentials): Promise<Account> {
    return this.create(await columnsOf(credentials)).catch(nameTaken(credentials));
  }

  admitGuest(name: string): Promise<Account> {
    return this.create({ name, guest: true });
  }

  /** The guest's row becomes the account's, so all that it has done stays its own. */
  async keep({ id }: Player, credentials: Credentials): Promise<Player> {
    const data = { ...(await columnsOf(credentials)), guest: false };
    const { count } = await this.database.account
      .updateMany({ where: { id, guest: true }, data })
      .catch(nameTaken(credentials));
    if (count === 0) throw new Problem('not-a-guest', 'Only a guest can become an account, and you have one already.');
    return { id, name: data.name };
  }

  async signIn({ name, password }: Credentials): Promise<Token> {
    // Names are public, so it gives nothing away that an unknown one is refused sooner.
    const account = await this.database.account.findUnique({ where: { nameKey: keyOf(name) } });
    if (!account?.passwordHash || !(await verify(account.passwordHash, password.normalize('NFKC')))) {
      throw new Problem('wrong-credentials', 'The name or the password is wrong.');
    }
    const token = newToken();
    await this.database.token.create({ data: { hash: digestOf(token), accountId: account.id } });
    return { token };
  }

  async signOut(token: string): Promise<void> {
    await this.database.token.deleteMany({ where: { hash: digestOf(token) } });
  }

  async holderOf(token: string): Promise<Player> {
    const where = { tokens: { some: { hash: digestOf(token) } } };
    const player = await this.database.account.findFirst({ where, ...AS_PLAYER });
    if (!player) throw new Problem('unauthenticated', 'The token is not valid. Get a new one from POST /v1/tokens.');
    return playerOf(player);
  }

  private async create(account: Prisma.AccountCreateInput): Promise<Account> {
    const token = newToken();
    const data = { ...account, tokens: { create: { hash: digestOf(token) } } };
    return { ...playerOf(await this.database.account.create({ data, ...AS_PLAYER })), token };
  }
}

async function columnsOf({
  name,
  password,
}: Credentials): Promise<Record<'name' | 'nameKey' | 'passwordHash', string>> {
  return { name, nameKey: keyOf(name), passwordHash: await hash(password.normalize('NFKC'), ARGON2) };
}

function nameTaken({ name }: Credentials): (error: unknown) => never {
  return (error) => {
    throw isDuplicate(error) ? new Problem('name-taken', `The name ${quote(name)} is taken.`) : error;
  };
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
