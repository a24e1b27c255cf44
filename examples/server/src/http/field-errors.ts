import { HttpException, HttpStatus, ValidationError, ValidationPipe } from '@nestjs/common';

export interface FieldError {
  field: string;
  message: string;
}

/** Names the field beside each message, so that a form can put the message at its input. */
export class FieldErrorsException extends HttpException {
  constructor(statusCode: HttpStatus, errors: FieldError[]) {
    super({ statusCode, message: 'Some fields need your attention.', errors }, statusCode);
  }
}

function toFieldErrors({ property, constraints = {} }: ValidationError): FieldError[] {
  return Object.values(constraints).map((message) => ({ field: property, message }));
}

export const validationPipe = new ValidationPipe({
  transform: true,
  whitelist: true,
  stopAtFirstError: true,
  exceptionFactory: (errors): HttpException =>
    new FieldErrorsException(HttpStatus.BAD_REQUEST, errors.flatMap(toFieldErrors)),
});
