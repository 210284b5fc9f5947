import { Module } from '@nestjs/common';
import { SessionsModule } from '../sessions/sessions.module.js';
import { ChatController } from './chat.controller.js';
import { ChatService } from './chat.service.js';

@Module({ imports: [SessionsModule], controllers: [ChatController], providers: [ChatService] })
export class ChatModule {}
