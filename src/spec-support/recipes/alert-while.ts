import { httpResource } from '@angular/common/http';
import { Injectable, signal } from '@angular/core';
import { alertWhile } from 'ngrx-alerts';

@Injectable()
export class Shelf {
  readonly books = httpResource(() => '/api/books');
  readonly unsent = signal(0);

  constructor() {
    alertWhile(this.books.error, 'danger', { title: 'The books were not loaded' });
    alertWhile(this.unsent, 'warning', (count) => `Changes not yet sent: ${count}`);
  }
}
