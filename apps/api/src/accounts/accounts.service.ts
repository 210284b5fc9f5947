import type { Account, Credentials, PasswordChange, Player } from '@highball/protocol';
import { AS_PLAYER, Database, deleteAccount, isDuplicate, nameKeyOf, playerOf, type Prisma } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { Problem, quote } from '../problem.js';
import { WorkerLink } from '../sessions/worker-link.js';
import type { Pass } from './pass.js';
import { hashOf, matches } from './passwords.js';
import { TokenWatch } from './token-watch.js';
import { TokensService } from './tokens.service.js';

@Injectable()
export class AccountsService {
  constructor(
    private readonly database: Database,
    private readonly tokens: TokensService,
    private readonly watch: TokenWatch,
    private readonly link: WorkerLink,
  ) {}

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

  async changePassword({ id: kept, player }: Pass, { currentPassword, newPassword }: PasswordChange): Promise<void> {
    if (player.guest) throw new Problem('no-password', 'A guest has no password. Make it an account first.');
    const { id } = player;
    const passwordHash = await this.confirm(id, currentPassword);
    const data = { passwordHash: await hashOf(newPassword) };
    // Two statements, so that the second sees the token of a sign-in that the first had to wait for.
    await this.database.$transaction(async ({ account, token }) => {
      const { count } = await account.updateMany({ where: { id, passwordHash }, data });
      if (count === 0) throw wrongPassword();
      await token.deleteMany({ where: { accountId: id, id: { not: kept } } });
    });
    await this.watch.enforce(id);
  }

  async remove({ id, guest }: Player, password: string | undefined): Promise<void> {
    if (!guest) {
      if (password === undefined) {
        throw Problem.invalid([{ path: 'password', message: 'Deleting an account needs its password.' }]);
      }
      await this.confirm(id, password);
    }
    const sessions = await deleteAccount(this.database, id);
    await this.watch.enforce(id);
    await Promise.all(sessions.map((session) => this.link.sync(session)));
  }

  /** A token alone may have been left in a browser. Resolves to the hash that the password matched. */
  private async confirm(id: string, password: string): Promise<string> {
    const { passwordHash } = await this.database.account.findUniqueOrThrow({ where: { id } });
    if (!passwordHash || !(await matches(passwordHash, password))) throw wrongPassword();
    return passwordHash;
  }

  private async create(account: Prisma.AccountCreateInput): Promise<Account> {
    const { token, row } = this.tokens.mint();
    const data = { ...account, tokens: { create: row } };
    return { ...playerOf(await this.database.account.create({ data, ...AS_PLAYER })), ...token };
  }
}

async function columnsOf({
  name,
  password,
}: Credentials): Promise<Record<'name' | 'nameKey' | 'passwordHash', string>> {
  return { name, nameKey: nameKeyOf(name), passwordHash: await hashOf(password) };
}

function nameTaken({ name }: Credentials): (error: unknown) => never {
  return (error) => {
    throw isDuplicate(error) ? new Problem('name-taken', `The name ${quote(name)} is taken.`) : error;
  };
}

/** Not a 401, which would tell a client that its token is no good. */
function wrongPassword(): Problem {
  return new Problem('wrong-password', "That is not this account's password.");
}
