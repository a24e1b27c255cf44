import { applyDecorators } from '@nestjs/common';
import { ApiPropertyOptional } from '@nestjs/swagger';
import { Transform, Type } from 'class-transformer';
import { IsIn, IsInt, IsOptional, IsString, Max, Min } from 'class-validator';
import { DEFAULT_PAGE_SIZE, MAX_PAGE } from '../http/paginate-safely';
import { NOTIFICATION_TYPES } from './notification.entity';
import { BY_PAGE } from './notifications.service';

function Count(): PropertyDecorator {
  return applyDecorators(
    ApiPropertyOptional({ type: Number }),
    Type(() => Number),
    IsInt(),
    Min(1),
    Max(MAX_PAGE),
  );
}

function OneOf(values: readonly string[]): PropertyDecorator {
  return applyDecorators(
    ApiPropertyOptional({ type: String, enum: [...values] }),
    IsOptional(),
    IsIn(values),
  );
}

function Direction(): PropertyDecorator {
  return applyDecorators(
    Transform(({ value }): string => String(value).toUpperCase()),
    OneOf(['ASC', 'DESC']),
  );
}

export class FilterQuery {
  @ApiPropertyOptional()
  @IsOptional()
  @IsString()
  search?: string;

  @OneOf(NOTIFICATION_TYPES) type?: string;
  @OneOf(['true', 'false']) read?: string;
}

export class TypeormPaginateQuery extends FilterQuery {
  @Count() page = 1;
  @Count() limit = DEFAULT_PAGE_SIZE;
}

export class PageMetaQuery extends FilterQuery {
  @Count() page = 1;
  @Count() take = DEFAULT_PAGE_SIZE;
  @Direction() order = 'DESC';
}

export class ElementsQuery extends FilterQuery {
  @Count() pageNumber = 1;
  @Count() pageSize = DEFAULT_PAGE_SIZE;
  @OneOf(BY_PAGE.sortableColumns) sortCol = 'id';
  @Direction() sortDir = 'DESC';
}
