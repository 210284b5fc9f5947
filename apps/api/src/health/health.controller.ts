import { Metrics, METRICS_TYPE, Readiness } from '@highball/monitoring';
import { Controller, Get, Header } from '@nestjs/common';
import { z } from 'zod';
import { Public } from '../accounts/caller.js';
import { Answers } from '../http/openapi.js';
import { Problem } from '../problem.js';

const healthSchema = z.object({ status: z.literal('ok') });
type Health = z.infer<typeof healthSchema>;

@Controller()
@Public()
export class HealthController {
  constructor(
    private readonly readiness: Readiness,
    private readonly metrics: Metrics,
  ) {}

  @Get('healthz')
  @Answers('Whether the process is alive', 200, healthSchema)
  alive(): Health {
    return { status: 'ok' };
  }

  @Get('readyz')
  @Answers('Whether it is running, and Postgres and Redis answer', 200, healthSchema)
  async ready(): Promise<Health> {
    const fault = await this.readiness.fault();
    if (fault) throw new Problem('unavailable', fault);
    return { status: 'ok' };
  }

  @Get('metrics')
  @Header('Content-Type', METRICS_TYPE)
  @Answers("This process's metrics, as Prometheus text", 200)
  measure(): Promise<string> {
    return this.metrics.text();
  }
}
