import { seatRequestSchema, sessionSchema, type SeatRequest, type Session } from '@highball/protocol';
import { Body, Controller, Delete, Put } from '@nestjs/common';
import { Answers } from '../http/openapi.js';
import { Id } from '../http/validation.js';
import { PositionsService } from './positions.service.js';
import { Visiting, type PlayerVisit } from './visit.js';

@Controller('v1/sessions/:id/positions/:position')
export class PositionsController {
  constructor(private readonly positions: PositionsService) {}

  @Put()
  @Answers('Take a position or, as the host, seat the relief dispatcher at it', 200, sessionSchema)
  take(
    @Visiting() visit: PlayerVisit,
    @Id('position') position: string,
    @Body({ schema: seatRequestSchema }) body: SeatRequest,
  ): Promise<Session> {
    const invited = { ...visit, invitation: body.invitation ?? visit.invitation };
    return body.relief ? this.positions.seatRelief(invited, position) : this.positions.take(invited, position);
  }

  @Delete()
  @Answers("Leave a position or, as the host, free anyone's", 200, sessionSchema)
  leave(@Visiting() visit: PlayerVisit, @Id('position') position: string): Promise<Session> {
    return this.positions.leave(visit, position);
  }
}
