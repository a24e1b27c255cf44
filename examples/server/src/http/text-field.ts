import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { Length, NotContains } from 'class-validator';

/** A trimmed string that is not empty, with an error message that is fit to show. */
export function TextField(label: string, maxLength: number): PropertyDecorator {
  const message = `${label} must have 1 to ${String(maxLength)} characters.`;
  return applyDecorators(
    ApiProperty({ minLength: 1, maxLength }),
    Transform(({ value }): unknown => (typeof value === 'string' ? value.trim() : value)),
    Length(1, maxLength, { message }),
    // PostgreSQL cannot store it.
    NotContains('\0', { message: `${label} must not contain a null character.` }),
  );
}
