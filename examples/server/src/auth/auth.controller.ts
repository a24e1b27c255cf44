import {
  Body,
  Controller,
  Get,
  HttpCode,
  Post,
  Req,
  Res,
  UnauthorizedException,
} from '@nestjs/common';
import { ApiCookieAuth } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { SuccessMessage } from '../http/success-message.interceptor';
import { User } from '../users/user.entity';
import { UsersService } from '../users/users.service';
import { LoginDto, RegisterDto } from './auth.dto';
import { CurrentUser, Public } from './auth.guard';
import { hashPassword, verifyPassword } from './password';
import { readSessionCookie, SESSION_COOKIE, writeSessionCookie } from './session-cookie';
import { SessionsService } from './sessions.service';

@Controller('auth')
export class AuthController {
  constructor(
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
  ) {}

  @Public()
  @Post('register')
  @SuccessMessage({ body: 'Registration successful' })
  async register(@Body() account: RegisterDto): Promise<User> {
    return this.users.create(account, await hashPassword(account.password));
  }

  @Public()
  @Post('login')
  @HttpCode(200)
  async login(
    @Body() { email, password }: LoginDto,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<User> {
    const account = await this.users.findCredentials(email);
    const matches = await verifyPassword(password, account?.passwordHash);
    if (!account || !matches) throw new UnauthorizedException('Wrong email or password.');

    const user = await this.users.get(account.id);
    await this.sessions.close(readSessionCookie(request));
    const { token, expiresAt } = await this.sessions.open(user);
    writeSessionCookie(response, token, expiresAt);
    return user;
  }

  @Public()
  @Post('logout')
  @HttpCode(204)
  async logout(
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    await this.sessions.close(readSessionCookie(request));
    response.clearCookie(SESSION_COOKIE);
  }

  @Get('me')
  @ApiCookieAuth()
  me(@CurrentUser() user: User): User {
    return user;
  }
}
