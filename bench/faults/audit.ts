import { isDeepStrictEqual } from 'node:util';
import { RELIEF, type KeptRecord } from '@highball/client';
import { Game, replay } from '@highball/game';
import { compileStored, type Scenario } from '@highball/scenario';
import { BROKEN_SEED } from './broken-game.js';
import type { Dispatcher } from './dispatcher.js';
import { digestOf, type Glimpse } from './ledger.js';
import type { Site } from './site.js';

export interface Audit {
  sessions: number;
  finished: number;
  failed: number;
  scores: number;
  commands: number;
  views: number;
  /** Each way in which the promise was broken. */
  breaches: string[];
}

/** Holds what each client was told against what the server has kept. */
export async function audit(dispatchers: Dispatcher[], site: Site): Promise<Audit> {
  const scored = (await site.sql<{ id: string }>('SELECT session_id AS id FROM scores')).map(({ id }) => id);
  const total = { sessions: dispatchers.length, finished: 0, failed: 0, scores: scored.length, commands: 0, views: 0 };
  const compiled = new Map<string, Scenario>();
  const breaches: string[] = [];
  for (const { client, id, ledger } of dispatchers) {
    const [session, record] = await Promise.all([client.session(id), client.record(id)]);
    const scenario = compiled.get(session.scenario) ?? compileStored(JSON.stringify(record.scenario));
    compiled.set(session.scenario, scenario);
    const { glimpses, acknowledged } = ledger;
    const recorded = record.commands.flatMap((entry) =>
      'command' in entry && entry.by !== RELIEF ? [{ t: entry.t, command: entry.command }] : [],
    );
    const isRanked = !session.failed && record.unattended === 'pause';
    const rules = {
      'its record holds the commands that were acknowledged, and no other': isDeepStrictEqual(recorded, acknowledged),
      'every view that was seen is one of its game': allBelong(glimpses, scenario, record),
      'its client was told the result that is kept': isDeepStrictEqual(ledger.result, record.result),
      'its record replays to its hash': session.failed || replay(scenario, record).verdict === 'matches',
      'it has one score if it should be ranked': scored.filter((each) => each === id).length === (isRanked ? 1 : 0),
      'it failed only if its game threw': session.failed === (session.seed === BROKEN_SEED),
      'its player was never taken to be away': record.commands.filter((entry) => 'staff' in entry).length === 1,
    };
    const broken = Object.entries(rules).flatMap(([rule, holds]) => (holds ? [] : `not true that ${rule}`));
    breaches.push(...[...broken, ...ledger.wrongs].map((breach) => `Session ${id}: ${breach}`));
    total[session.failed ? 'failed' : 'finished']++;
    total.commands += acknowledged.length;
    total.views += glimpses.length;
  }
  return { ...total, breaches };
}

/** A second has a view before its entries, and one after each. */
function allBelong(
  glimpses: Glimpse[],
  scenario: Scenario,
  { seed, control, unattended, commands }: KeptRecord,
): boolean {
  const game = Game.start(scenario, { seed, control, unattended });
  let next = 0;
  return [...new Set(glimpses.map(({ t }) => t))].every((t) => {
    for (; commands[next]?.t < t; next++) {
      game.advanceTo(commands[next].t);
      game.apply(commands[next]);
    }
    game.advanceTo(t);
    const digests = [digestOf(game.view())];
    for (; commands[next]?.t === t; next++) {
      game.apply(commands[next]);
      digests.push(digestOf(game.view()));
    }
    return game.t === t && glimpses.every((seen) => seen.t !== t || digests.includes(seen.digest));
  });
}
