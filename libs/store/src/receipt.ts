import { isDeepStrictEqual } from 'node:util';
import type { CommandEntry, CommandId, CommandRequest } from '@highball/protocol';

/** What a command is known by when it is sent again. Each player has ids of their own. */
export function receiptOf(player: string, id: CommandId): string {
  return `${player}/${id}`;
}

/** The answer to a command whose receipt is already on this stored entry. */
export function verdictOnRetry(
  body: string,
  { id, command }: CommandRequest,
): { t: number } | { code: 'id-reused'; message: string } {
  const earlier = JSON.parse(body) as CommandEntry;
  if (isDeepStrictEqual(earlier.command, JSON.parse(JSON.stringify(command)))) return { t: earlier.t };
  const message = `You have already given another command the id ${JSON.stringify(id)}. Give this one a new id.`;
  return { code: 'id-reused', message };
}
