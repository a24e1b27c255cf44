import { NotFoundException, Param } from '@nestjs/common';

/** The route's `:id`. PostgreSQL throws on a number past 32 bits, where we want a 404. */
export function IdParam(max = 2 ** 31 - 1): ParameterDecorator {
  return Param('id', {
    transform(value: unknown): number {
      const id = Number(value);
      if (!Number.isInteger(id) || id < 1 || id > max) {
        throw new NotFoundException('There is nothing with that id.');
      }
      return id;
    },
  });
}
