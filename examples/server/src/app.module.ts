import { Module, OnApplicationBootstrap } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DataSource } from 'typeorm';
import { AuthController } from './auth/auth.controller';
import { AuthGuard } from './auth/auth.guard';
import { Session } from './auth/session.entity';
import { SessionsService } from './auth/sessions.service';
import { databaseOptions } from './database/database-options';
import { fillMissingKeys, seedIfEmpty } from './database/seed';
import { HealthController } from './health.controller';
import { validationPipe } from './http/field-errors';
import { SuccessMessageInterceptor } from './http/success-message.interceptor';
import { TranslateErrorsFilter } from './language/translate-errors.filter';
import { NotificationStreamController } from './notifications/notification-stream.controller';
import { Notification } from './notifications/notification.entity';
import { NotificationsController } from './notifications/notifications.controller';
import { NotificationsService } from './notifications/notifications.service';
import { PagingAdaptersController } from './notifications/paging-adapters.controller';
import { FailuresController } from './playground/failures.controller';
import { MessagesController } from './playground/messages.controller';
import { TransfersController } from './playground/transfers.controller';
import { settings } from './settings';
import { User } from './users/user.entity';
import { UsersController } from './users/users.controller';
import { UsersService } from './users/users.service';

@Module({
  imports: [
    TypeOrmModule.forRoot({
      ...databaseOptions(),
      autoLoadEntities: true,
      // Right for a demo. Use migrations once the data matters.
      synchronize: true,
      retryAttempts: 1,
    }),
    TypeOrmModule.forFeature([User, Session, Notification]),
  ],
  controllers: [
    HealthController,
    AuthController,
    UsersController,
    NotificationsController,
    NotificationStreamController,
    PagingAdaptersController,
    FailuresController,
    MessagesController,
    TransfersController,
  ],
  providers: [
    SessionsService,
    UsersService,
    NotificationsService,
    { provide: APP_GUARD, useClass: AuthGuard },
    { provide: APP_FILTER, useClass: TranslateErrorsFilter },
    { provide: APP_PIPE, useValue: validationPipe },
    { provide: APP_INTERCEPTOR, useClass: SuccessMessageInterceptor },
  ],
})
export class AppModule implements OnApplicationBootstrap {
  constructor(private readonly database: DataSource) {}

  async onApplicationBootstrap(): Promise<void> {
    await fillMissingKeys(this.database);
    await seedIfEmpty(this.database, settings.seedNotifications);
  }
}
