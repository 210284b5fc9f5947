import { INVITATION_HEADER, type Player } from '@highball/protocol';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiHeader, ApiParam } from '@nestjs/swagger';
import type { RequestWithCaller } from '../accounts/caller.js';
import { documented } from '../http/openapi.js';

/** Someone at a session's door. */
export interface Visit {
  session: string;
  caller: Player | undefined;
  invitation: string | undefined;
}

/** The same, on a route that needs a token. */
export interface PlayerVisit extends Visit {
  caller: Player;
}

/** The session in the path, and who is asking for it. */
export const Visiting = createParamDecorator(
  (_: unknown, context: ExecutionContext): Visit => {
    const request = context.switchToHttp().getRequest<RequestWithCaller>();
    const caller = request.pass?.player;
    return { session: String(request.params.id), caller, invitation: request.get(INVITATION_HEADER) };
  },
  [
    documented(ApiParam({ name: 'id', type: String })),
    documented(
      ApiHeader({
        name: INVITATION_HEADER,
        required: false,
        description: 'Opens a private session to someone who has not played in it.',
      }),
    ),
  ],
);
