import { createHash, randomBytes } from 'node:crypto';
import type { Credentials, Page, Token, TokenQuery, TokenSummary } from '@highball/protocol';
import { Database, nameKeyOf } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { toPage } from '../http/pages.js';
import { Problem, quote } from '../problem.js';
import { ApiSettings } from '../settings.js';
import { judge, suspended, TOKEN_ROW, type Pass } from './pass.js';
import { matches } from './passwords.js';
import { TokenWatch } from './token-watch.js';

/** A bot may call many times a second. A token's use is written only once in this share of its life, or in an hour. */
const SLACK = 0.01;
const MOST_SLACK_MS = 3_600_000;

interface Term {
  usedAt: Date;
  expiresAt: Date;
}

/** A token's life counts from its last use, so it never ends under a player in mid-game, or a guest who comes back. */
@Injectable()
export class TokensService {
  constructor(
    private readonly database: Database,
    private readonly settings: ApiSettings,
    private readonly watch: TokenWatch,
  ) {}

  /** A new token, and the row that will make it good. */
  mint(): { token: Token; row: Term & { hash: string } } {
    const token = `hb_${randomBytes(32).toString('base64url')}`;
    const term = this.termFromNow();
    return { token: { token, expiresAt: term.expiresAt.toISOString() }, row: { hash: digestOf(token), ...term } };
  }

  async signIn({ name, password }: Credentials): Promise<Token> {
    // Names are public, so it gives nothing away that an unknown one is refused sooner.
    const account = await this.database.account.findUnique({ where: { nameKey: nameKeyOf(name) } });
    if (!account?.passwordHash || !(await matches(account.passwordHash, password))) throw wrongCredentials();
    if (account.suspendedAt) throw suspended();
    const { token, row } = this.mint();
    // If the password has changed while it was being checked, a token made now would outlive the change.
    const made = await this.database.$executeRaw`
      INSERT INTO tokens (hash, account_id, created_at, used_at, expires_at)
      SELECT ${row.hash}, id, ${row.usedAt}, ${row.usedAt}, ${row.expiresAt} FROM accounts
      WHERE id = ${account.id} AND password_hash = ${account.passwordHash} FOR SHARE`;
    if (made === 0) throw wrongCredentials();
    return token;
  }

  /** Showing a token is a use of it. */
  async check(token: string): Promise<Pass> {
    const pass = judge(await this.database.token.findUnique({ where: { hash: digestOf(token) }, ...TOKEN_ROW }));
    if (pass instanceof Problem) throw pass;
    await this.noteUse(pass);
    return pass;
  }

  async noteUse(pass: Pass): Promise<void> {
    if (Date.now() - pass.usedAt.getTime() < Math.min(this.settings.tokenMs * SLACK, MOST_SLACK_MS)) return;
    const term = this.termFromNow();
    await this.database.token.updateMany({ where: { id: pass.id, expiresAt: { gt: term.usedAt } }, data: term });
    pass.usedAt = term.usedAt;
  }

  async list(pass: Pass, { limit, cursor }: TokenQuery): Promise<Page<TokenSummary>> {
    const rows = await this.database.token.findMany({
      where: { accountId: pass.player.id, expiresAt: { gt: new Date() }, serial: { gt: Number(cursor ?? 0) } },
      orderBy: { serial: 'asc' },
      take: limit + 1,
    });
    const { items, next } = toPage(rows, limit, ({ serial }) => serial);
    const summaries = items.map(({ id, createdAt, usedAt, expiresAt }) => ({
      id,
      current: id === pass.id,
      createdAt: createdAt.toISOString(),
      usedAt: usedAt.toISOString(),
      expiresAt: expiresAt.toISOString(),
    }));
    return { items: summaries, next };
  }

  async revoke({ player }: Pass, id: string): Promise<void> {
    const { count } = await this.database.token.deleteMany({ where: { id, accountId: player.id } });
    if (count === 0) throw new Problem('not-found', `You have no token with the id ${quote(id)}.`);
    await this.watch.enforce(player.id);
  }

  async revokeAll({ player }: Pass): Promise<void> {
    await this.database.token.deleteMany({ where: { accountId: player.id } });
    await this.watch.enforce(player.id);
  }

  private termFromNow(): Term {
    const now = Date.now();
    return { usedAt: new Date(now), expiresAt: new Date(now + this.settings.tokenMs) };
  }
}

/** A token is random and long, so a fast hash protects it as well as a slow one would. */
function digestOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

function wrongCredentials(): Problem {
  return new Problem('wrong-credentials', 'The name or the password is wrong.');
}
