import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  Controller,
  DefaultValuePipe,
  Get,
  Header,
  HttpCode,
  ParseIntPipe,
  PayloadTooLargeException,
  Post,
  Query,
  Req,
  StreamableFile,
} from '@nestjs/common';
import { ApiConsumes, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { Public } from '../auth/auth.guard';

const MB = 1024 * 1024;
const MAX_MB = 20;
const MAX_DELAY_MS = 5000;
const CHUNK = Buffer.alloc(MB / 16);
// Loopback is too fast for a progress bar to be seen.
const BYTES_PER_MS = (2 * MB) / 1000;

function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

async function* slowZeros(length: number): AsyncGenerator<Buffer> {
  for (let sent = 0; sent < length; sent += CHUNK.length) {
    await sleep(CHUNK.length / BYTES_PER_MS);
    yield CHUNK;
  }
}

@Public()
@ApiTags('Playground')
@Controller('playground')
export class TransfersController {
  @Get('slow')
  async slow(
    @Query('ms', new DefaultValuePipe(2000), ParseIntPipe) ms: number,
  ): Promise<{ waitedMs: number }> {
    const waitedMs = clamp(ms, 0, MAX_DELAY_MS);
    await sleep(waitedMs);
    return { waitedMs };
  }

  @Get('download')
  @Header('cache-control', 'no-store, no-transform')
  download(@Query('mb', new DefaultValuePipe(4), ParseIntPipe) mb: number): StreamableFile {
    const length = clamp(mb, 1, MAX_MB) * MB;
    return new StreamableFile(Readable.from(slowZeros(length)), {
      length,
      disposition: 'attachment; filename="sample.bin"',
    });
  }

  @Post('upload')
  @HttpCode(200)
  @ApiConsumes('application/octet-stream')
  async upload(@Req() request: Request): Promise<{ bytes: number }> {
    const isTooLarge = (size: number): boolean => size > MAX_MB * MB;
    const declared = Number(request.get('content-length') ?? 0);
    let bytes = 0;
    // An oversized body is read to its end too: a browser that is cut off never sees the answer.
    for await (const chunk of request as AsyncIterable<Buffer>) {
      bytes += chunk.length;
      if (!isTooLarge(Math.max(declared, bytes))) await sleep(chunk.length / BYTES_PER_MS);
    }
    if (isTooLarge(bytes))
      throw new PayloadTooLargeException(`A file can have ${String(MAX_MB)} MB at most.`);
    return { bytes };
  }
}
