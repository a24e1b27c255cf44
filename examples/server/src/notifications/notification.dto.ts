import { ApiProperty } from '@nestjs/swagger';
import { IsBoolean, IsIn, IsOptional } from 'class-validator';
import { TextField } from '../http/text-field';
import { NOTIFICATION_TYPES, NotificationType } from './notification.entity';

export class NotificationDto {
  @ApiProperty({ enum: NOTIFICATION_TYPES })
  @IsIn(NOTIFICATION_TYPES, { message: `Type must be one of ${NOTIFICATION_TYPES.join(', ')}.` })
  type!: NotificationType;

  @TextField('Title', 120)
  title!: string;

  @TextField('Text', 2000)
  text!: string;

  @IsOptional()
  @TextField('Link', 2000)
  link?: string | null;
}

export class ReadDto {
  @ApiProperty()
  @IsBoolean({ message: 'Read must be true or false.' })
  read!: boolean;
}
