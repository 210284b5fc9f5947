import { Controller, Get } from '@nestjs/common';
import { SkipThrottle } from '@nestjs/throttler';
import { z } from 'zod';
import { Public } from '../accounts/caller.js';
import { Answers } from '../http/openapi.js';
import { HealthService } from './health.service.js';

const healthSchema = z.object({ status: z.literal('ok') });
type Health = z.infer<typeof healthSchema>;

@Controller()
@Public()
@SkipThrottle()
export class HealthController {
  constructor(private readonly health: HealthService) {}

  @Get('healthz')
  @Answers('Whether the process is alive', 200, healthSchema)
  alive(): Health {
    return { status: 'ok' };
  }

  @Get('readyz')
  @Answers('Whether it can reach Postgres and Redis', 200, healthSchema)
  async ready(): Promise<Health> {
    await this.health.check();
    return { status: 'ok' };
  }
}
