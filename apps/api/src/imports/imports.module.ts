import { Module } from '@nestjs/common';
import { ScenariosModule } from '../scenarios/scenarios.module.js';
import { ExportsController } from './exports.controller.js';
import { ImportsController } from './imports.controller.js';
import { ImportsService } from './imports.service.js';

@Module({
  imports: [ScenariosModule],
  controllers: [ImportsController, ExportsController],
  providers: [ImportsService],
})
export class ImportsModule {}
