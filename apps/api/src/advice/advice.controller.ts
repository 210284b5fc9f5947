import { adviceSchema, type Advice } from '@highball/protocol';
import { Controller, Post } from '@nestjs/common';
import { Answers } from '../http/openapi.js';
import { LimitAdvice } from '../http/rate-limits.js';
import { Visiting, type PlayerVisit } from '../sessions/visit.js';
import { AdviceService } from './advice.service.js';

@Controller('v1/sessions/:id/advice')
export class AdviceController {
  constructor(private readonly advice: AdviceService) {}

  @Post()
  @LimitAdvice()
  @Answers('Ask for the next meets and passes, which makes the session unranked', 200, adviceSchema)
  ask(@Visiting() visit: PlayerVisit): Promise<Advice> {
    return this.advice.give(visit);
  }
}
