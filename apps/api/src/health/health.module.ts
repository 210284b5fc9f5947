import { Module } from '@nestjs/common';
import { HealthController } from './health.controller.js';
import { Traffic } from './traffic.js';

@Module({ controllers: [HealthController], providers: [Traffic], exports: [Traffic] })
export class HealthModule {}
