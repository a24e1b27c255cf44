import {
  Body,
  ConflictException,
  Controller,
  Delete,
  Get,
  HttpCode,
  Patch,
  Post,
} from '@nestjs/common';
import { ApiCookieAuth } from '@nestjs/swagger';
import { Paginate, Paginated, PaginatedSwaggerDocs, PaginateQuery } from 'nestjs-paginate';
import { CurrentUser } from '../auth/auth.guard';
import { IdParam } from '../http/id-param';
import { SuccessMessage } from '../http/success-message.interceptor';
import { UserChangesDto, UserDto } from './user.dto';
import { User } from './user.entity';
import { USER_PAGING, UsersService } from './users.service';

@ApiCookieAuth()
@Controller('users')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Get()
  @PaginatedSwaggerDocs(User, USER_PAGING)
  list(@Paginate() query: PaginateQuery): Promise<Paginated<User>> {
    return this.users.list(query);
  }

  @Get(':id')
  get(@IdParam() id: number): Promise<User> {
    return this.users.get(id);
  }

  @Post()
  @SuccessMessage({ body: 'User created' })
  create(@Body() user: UserDto): Promise<User> {
    return this.users.create(user);
  }

  @Patch(':id')
  @SuccessMessage({ body: 'User updated' })
  update(@IdParam() id: number, @Body() changes: UserChangesDto): Promise<User> {
    return this.users.update(id, changes);
  }

  // No message: the client raises its own toast, with an Undo button.
  @Delete(':id')
  @HttpCode(204)
  remove(@CurrentUser() user: User, @IdParam() id: number): Promise<void> {
    if (id === user.id) throw new ConflictException('You cannot delete your own account.');
    return this.users.remove(id);
  }

  @Post(':id/restore')
  @HttpCode(200)
  @SuccessMessage({ body: 'User restored' })
  restore(@IdParam() id: number): Promise<User> {
    return this.users.restore(id);
  }
}
