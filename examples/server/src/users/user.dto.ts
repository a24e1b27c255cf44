import { ApiProperty, ApiPropertyOptional, PartialType } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { IsEmail, Matches, ValidateIf } from 'class-validator';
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

  @ApiPropertyOptional({ example: '+44 20 7946 0123' })
  @ValidateIf((_user, phone) => phone !== undefined && phone !== '')
  @Matches(/^(?:\D{0,4}\d){6,15}\D{0,4}$/, { message: 'Phone must have 6 to 15 digits.' })
  // Runs first, so that a letter is not blamed on the number of digits.
  @Matches(/^[ (]*\+?[\d ()./-]*$/, {
    message: 'Phone may have only digits, spaces and + ( ) . / -',
  })
  phone?: string;
}

export class UserChangesDto extends PartialType(UserDto, { skipNullProperties: false }) {}
