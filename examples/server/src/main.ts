import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { NestFactory } from '@nestjs/core';
import { NestExpressApplication } from '@nestjs/platform-express';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { AppModule } from './app.module';
import { SESSION_COOKIE } from './auth/session-cookie';
import { serveFlash } from './http/flash';
import { sameOriginOnly } from './http/same-origin-only';
import { serveSinglePageApp } from './http/single-page-app';
import { settings } from './settings';

async function main(): Promise<void> {
  const app = await NestFactory.create<NestExpressApplication>(AppModule, {
    logger: ['fatal', 'error', 'warn'],
    // An event stream never ends by itself, so a shutdown that waited for it would hang.
    forceCloseConnections: true,
    bodyParser: false,
  });
  // Only JSON, which a form cannot send.
  app.useBodyParser('json');
  app.use(sameOriginOnly);
  // It listens on loopback, so a proxy there says whether the browser used HTTPS.
  app.set('trust proxy', 'loopback');
  app.enableShutdownHooks(['SIGTERM', 'SIGINT']);
  app.setGlobalPrefix('api');
  const { staticDir, devServerUrl } = settings;
  if (staticDir) {
    app.use(serveFlash(() => readFile(join(staticDir, 'index.html'), 'utf8')));
    serveSinglePageApp(app, staticDir);
  } else if (devServerUrl) {
    app.use(serveFlash(async () => (await fetch(devServerUrl)).text()));
  }

  const docs = new DocumentBuilder()
    .setTitle('ngrx-alerts example server')
    .addCookieAuth(SESSION_COOKIE)
    .build();
  SwaggerModule.setup('api/docs', app, () => SwaggerModule.createDocument(app, docs));

  await app.listen(settings.port, '127.0.0.1');
  console.log(`Example server listening on ${await app.getUrl()}`);
}

void main();
