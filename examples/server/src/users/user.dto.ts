import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { IsEmail, Matches } from 'class-validator';
import { TextField } from '../http/text-field';

const message = 'Email must be a valid address.';

export class UserDto {
  @TextField('Name', 80)
  name!: string;

  @ApiProperty({ example: 'demo@example.com' })
  @Transform(({ value }): unknown =>
    typeof value === 'string' ? value.trim().toLowerCase() : value,
  )
  @IsEmail({}, { message })
  // Runs first, because IsEmail throws on half a surrogate pair.
  @Matches(/^\P{C}+$/u, { message })
  email!: string;
}

export class UserChangesDto extends PartialType(UserDto, { skipNullProperties: false }) {}
