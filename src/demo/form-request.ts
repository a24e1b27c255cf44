import { DestroyRef, inject, signal } from '@angular/core';
import { AlertService, describeError } from 'ngrx-alerts';
import { finalize, type Observable } from 'rxjs';

/**
 * Sends a form once at a time. The interceptor puts the server's errors into the form's outlet;
 * this only clears the old ones, and remembers which fields to mark.
 */
export class FormRequest {
  private readonly alerts = inject(AlertService);
  private readonly destroyRef = inject(DestroyRef);
  private readonly invalid = signal<string[]>([]);
  readonly busy = signal(false);

  constructor(readonly alertKey: string) {}

  isInvalid(field: string): boolean {
    return this.invalid().includes(field);
  }

  submit(event: Event, send: (values: object) => Observable<unknown>, done: () => void): void {
    event.preventDefault();
    if (this.busy()) return;
    this.busy.set(true);
    this.invalid.set([]);
    this.alerts.clear(this.alertKey);
    const values: Record<string, unknown> = {};
    new FormData(event.target as HTMLFormElement).forEach((value, name) => (values[name] = value));
    send(values)
      .pipe(finalize(() => this.busy.set(false)))
      .subscribe({
        // The request goes on if the form has left, since the server may already have saved it.
        next: () => this.destroyRef.destroyed || done(),
        error: (error: unknown) =>
          this.invalid.set(describeError(error).fields?.map(({ field }) => field) ?? []),
      });
  }
}
