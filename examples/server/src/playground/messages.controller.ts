import { Controller, Get, Header, ServiceUnavailableException } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Public } from '../auth/auth.guard';
import { SuccessMessage } from '../http/success-message.interceptor';

/** JSON's own escapes keep the header ASCII, and any JSON parser undoes them. */
function toAsciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

const MESSAGES = [
  { type: 'success', title: 'Résumé uploaded', message: 'Grüße aus Köln — 100% done 🎉' },
  { type: 'info', title: '日本語', message: '保存しました' },
];

@Public()
@ApiTags('Playground')
@Controller('playground')
export class MessagesController {
  @Get('notification')
  @SuccessMessage({ title: 'Settings saved', body: 'Your café’s profile is 100% complete.' })
  notification(): { ok: true } {
    return { ok: true };
  }

  @Get('messages')
  @Header('messages', toAsciiJson(MESSAGES))
  messages(): { ok: true } {
    return { ok: true };
  }

  @Get('refused')
  @Header('x-notification-type', 'warning')
  @Header('x-notification-body', 'Exports are paused until the nightly backup is done.')
  refused(): never {
    throw new ServiceUnavailableException();
  }
}
