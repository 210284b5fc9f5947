import { Module } from '@nestjs/common';
import { SessionsModule } from '../sessions/sessions.module.js';
import { AdviceController } from './advice.controller.js';
import { AdviceService } from './advice.service.js';

@Module({ imports: [SessionsModule], controllers: [AdviceController], providers: [AdviceService] })
export class AdviceModule {}
