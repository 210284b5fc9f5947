import type { Frame } from '@highball/broker';
import { Metrics } from '@highball/monitoring';
import { TOKEN_CLOSE_CODES, type CommandRequest, type Join } from '@highball/protocol';
import { Injectable } from '@nestjs/common';
import { TokenWatch } from '../accounts/token-watch.js';
import { TokensService } from '../accounts/tokens.service.js';
import { COMMANDS } from '../limits/allowances.js';
import { Limits } from '../limits/limits.js';
import { Problem } from '../problem.js';
import { Admission } from '../sessions/admission.js';
import { NoWorker, WAITING } from '../sessions/no-worker.js';
import { PlayService } from '../sessions/play.service.js';
import { Presence } from '../sessions/presence.js';
import type { Connection } from './connection.js';
import { Feeds } from './feeds.js';
import { Watcher } from './watcher.js';

@Injectable()
export class StreamService {
  constructor(
    private readonly tokens: TokensService,
    private readonly tokenWatch: TokenWatch,
    private readonly admission: Admission,
    private readonly presence: Presence,
    private readonly play: PlayService,
    private readonly feeds: Feeds,
    private readonly limits: Limits,
    private readonly metrics: Metrics,
  ) {}

  async join(connection: Connection, { session, token, invitation, since }: Join): Promise<void> {
    const pass = token ? await this.tokens.check(token) : undefined;
    const player = pass?.player;
    if (player) await connection.countAgainst(player.id);
    await this.admission.admit({ session, caller: player, invitation: invitation ?? undefined });

    const watcher = new Watcher(
      // A client that has seen nothing may well say 0, which is also the number of the first snapshot.
      since || undefined,
      (seen) => this.framesFor(connection, session, seen),
      (text) => connection.sendEncoded(text),
    );
    const unwatch = await this.feeds.add(session, watcher);
    const release = player && this.presence.hold({ sessionId: session, accountId: player.id });
    const forget = pass && this.tokenWatch.add(pass, (why) => this.turnOut(connection, why));
    const leave = (): void => {
      watcher.stop();
      unwatch();
      release?.();
      forget?.();
    };
    connection.join({ session, pass, leave });
    await watcher.catchUp();
  }

  async command(connection: Connection, request: CommandRequest): Promise<void> {
    const { joined } = connection;
    if (!joined) throw new Problem('not-joined', 'Join a session before you give a command.');
    if (!joined.pass)
      throw new Problem('unauthenticated', 'You are only watching. Join with a token to give commands.');
    await this.limits.count(COMMANDS, joined.pass.player.id);
    await this.tokens.noteUse(joined.pass);
    const ack = await this.play.commandAdmitted(joined.session, joined.pass.player, request);
    connection.send({ event: 'ack', data: ack });
  }

  private turnOut(connection: Connection, why: Problem): void {
    this.metrics.dropped('revoked');
    connection.refuse(why, TOKEN_CLOSE_CODES[why.code === 'suspended' ? why.code : 'unauthenticated']);
  }

  private framesFor(connection: Connection, session: string, seen: number | undefined): Promise<Frame[]> {
    return this.play.framesAfter(session, seen).catch((error: unknown) => {
      if (error instanceof NoWorker && error.isWaiting)
        connection.send({ event: 'waiting', data: { message: WAITING } });
      throw error;
    });
  }
}
