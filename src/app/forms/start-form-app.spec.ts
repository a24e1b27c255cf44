import type { Type } from '@angular/core';
import { type HttpErrorOptions, withHttpErrors } from 'ngrx-alerts';
import type { AppOptions } from '../../spec-support/test-app';
import { startHttpApp } from '../failures/start-http-app.spec';

export const input = (id: string) => document.getElementById(id) as HTMLInputElement;

/** The summary's lines, with a link's in brackets. */
export const summary = () =>
  [...document.querySelectorAll('app-form-alerts app-alert-item:not([inert]) li')].map((line) => {
    const text = line.textContent!.trim();
    return line.querySelector('a') ? `[${text}]` : text;
  });

/** What a screen reader adds to an element's name. */
export const description = (id: string) =>
  (input(id).getAttribute('aria-describedby')?.split(' ') ?? [])
    .map((each) => document.getElementById(each)!.textContent!.trim())
    .join(' | ');

/** An app whose form sends `/api/order` with the key `order`. */
export async function startFormApp<Root>(
  root: Type<Root>,
  options: AppOptions<unknown> = {},
  http: HttpErrorOptions = {},
) {
  const features = [withHttpErrors(http), ...(options.features ?? [])];
  const app = await startHttpApp({ ...options, root, features });
  await app.settle();

  const type = async (id: string, value: string) => {
    input(id).focus();
    input(id).value = value;
    input(id).dispatchEvent(new Event('input', { bubbles: true }));
    await app.settle();
  };
  /** Presses Save, and gives the function that answers. */
  const submit = async () => {
    input('save').focus();
    input('save').click();
    await app.settle();
    const request = app.server.expectOne('/api/order');
    return async (body: object | null, status = 422) => {
      app.inZone(() => request.flush(body, { status, statusText: 'Whatever' }));
      await app.settle();
    };
  };
  const reject = async (errors: Record<string, string | string[]>) => (await submit())({ errors });
  const raiseFields = (errors: Record<string, string>) =>
    app.raise({
      alertKey: 'order',
      fields: Object.entries(errors).map(([field, message]) => ({ field, message })),
    });
  return { ...app, root: app.root as Root, type, submit, reject, raiseFields };
}
