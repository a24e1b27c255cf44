import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';

export const DEMO = { email: 'demo@example.com', password: 'demo-password' };

export interface Reply<T> {
  status: number;
  headers: Headers;
  body: T;
}

export interface Problem {
  message: string;
  errors: { field: string; message: string }[];
}

export interface User {
  id: number;
  name: string;
  email: string;
}

export interface Notification {
  id: number;
  type: string;
  title: string;
  text: string;
  createdAt: string;
  read: boolean;
}

export interface Paginated<T> {
  data: T[];
  meta: { totalItems: number; itemsPerPage: number };
  links: { next?: string };
}

/** Calls the API and, like a browser, keeps the cookie that it is given. */
export class Client {
  constructor(
    readonly url: string,
    public cookie = '',
  ) {}

  static async signIn(url: string, credentials = DEMO): Promise<Client> {
    const client = new Client(url);
    assert.equal((await client.send('POST', '/api/auth/login', credentials)).status, 200);
    return client;
  }

  static async register(url: string): Promise<Client> {
    const account = {
      name: 'Test Walrus',
      email: `${randomUUID()}@example.com`,
      password: 'long enough',
    };
    await new Client(url).send('POST', '/api/auth/register', account);
    return Client.signIn(url, account);
  }

  async send<T = Problem>(method: string, path: string, json?: unknown): Promise<Reply<T>> {
    const response = await fetch(this.url + path, {
      method,
      headers: { cookie: this.cookie, 'content-type': 'application/json' },
      body: json === undefined ? undefined : JSON.stringify(json),
    });
    this.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? this.cookie;
    const body = JSON.parse((await response.text()) || 'null') as T;
    return { status: response.status, headers: response.headers, body };
  }

  async get<T>(path: string): Promise<T> {
    const { status, body } = await this.send<T>('GET', path);
    assert.equal(status, 200, path);
    return body;
  }

  async notify(text: string): Promise<Notification> {
    const notification = { type: 'info', title: 'Test', text };
    const { status, body } = await this.send<Notification>(
      'POST',
      '/api/notifications',
      notification,
    );
    assert.equal(status, 201);
    return body;
  }
}
