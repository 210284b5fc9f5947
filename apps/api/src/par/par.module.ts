import { Module } from '@nestjs/common';
import { ScenariosModule } from '../scenarios/scenarios.module.js';
import { ParController } from './par.controller.js';
import { ParService } from './par.service.js';

@Module({ imports: [ScenariosModule], controllers: [ParController], providers: [ParService] })
export class ParModule {}
