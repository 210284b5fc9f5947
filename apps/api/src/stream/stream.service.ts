import type { CommandRequest, Join } from '@highball/protocol';
import { Injectable } from '@nestjs/common';
import { AccountsService } from '../accounts/accounts.service.js';
import { Problem } from '../problem.js';
import { Admission } from '../sessions/admission.js';
import { PlayService } from '../sessions/play.service.js';
import { Presence } from '../sessions/presence.js';
import type { Connection } from './connection.js';
import { Feeds } from './feeds.js';
import { Watcher } from './watcher.js';

@Injectable()
export class StreamService {
  constructor(
    private readonly accounts: AccountsService,
    private readonly admission: Admission,
    private readonly presence: Presence,
    private readonly play: PlayService,
    private readonly feeds: Feeds,
  ) {}

  async join(connection: Connection, { session, token, invitation, since }: Join): Promise<void> {
    const player = token ? await this.accounts.holderOf(token) : undefined;
    await this.admission.admit({ session, caller: player, invitation: invitation ?? undefined });

    const watcher = new Watcher(
      // A client that has seen nothing may well say 0, which is also the number of the first snapshot.
      since || undefined,
      (seen) => this.play.framesAfter(session, seen),
      (text) => connection.sendEncoded(text),
    );
    const unwatch = await this.feeds.add(session, watcher);
    const release = player && this.presence.hold({ sessionId: session, accountId: player.id });
    const leave = (): void => {
      watcher.stop();
      unwatch();
      release?.();
    };
    connection.join({ session, player, leave });
    await watcher.catchUp();
  }

  async command(connection: Connection, request: CommandRequest): Promise<void> {
    const { joined } = connection;
    if (!joined) throw new Problem('not-joined', 'Join a session before you give a command.');
    if (!joined.player)
      throw new Problem('unauthenticated', 'You are only watching. Join with a token to give commands.');
    connection.send({ event: 'ack', data: await this.play.commandAdmitted(joined.session, joined.player, request) });
  }
}
