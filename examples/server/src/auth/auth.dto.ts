import { ApiProperty, PickType } from '@nestjs/swagger';
import { Length } from 'class-validator';
import { UserDto } from '../users/user.dto';

export class RegisterDto extends UserDto {
  @ApiProperty({ minLength: 8, maxLength: 200 })
  @Length(8, 200, { message: 'Password must have 8 to 200 characters.' })
  password!: string;
}

export class LoginDto extends PickType(UserDto, ['email']) {
  @ApiProperty({ example: 'demo-password' })
  @Length(1, 200, { message: 'Enter your password.' })
  password!: string;
}
