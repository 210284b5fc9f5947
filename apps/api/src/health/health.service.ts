import { Broker } from '@highball/broker';
import { Database } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { Problem } from '../problem.js';

@Injectable()
export class HealthService {
  constructor(
    private readonly database: Database,
    private readonly broker: Broker,
  ) {}

  async check(): Promise<void> {
    if (!this.broker.isUp()) throw new Problem('unavailable', 'Redis cannot be reached.');
    await this.database.$queryRaw`SELECT 1`.catch(() => {
      throw new Problem('unavailable', 'Postgres cannot be reached.');
    });
  }
}
