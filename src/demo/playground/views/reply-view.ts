import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { AlertRef, type StoredAlert } from 'ngrx-alerts';

@Component({
  selector: 'demo-reply-view',
  template: `
    <strong>{{ data().from }}</strong>
    <p>{{ alert().text }}</p>
    <form (submit)="send($event, reply.value)">
      <input #reply class="field" aria-label="Your reply" required />
      <button type="submit" class="button primary">Send</button>
    </form>
  `,
  styles: `
    form {
      display: flex;
      gap: 0.5rem;
      margin-top: 0.5rem;
    }

    input {
      flex: 1;
      min-width: 0;
    }

    button {
      flex: none;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ReplyView {
  readonly alert = input.required<StoredAlert>();
  readonly data = input.required<{ from: string }>();
  private readonly ref = inject(AlertRef);

  protected send(event: Event, reply: string): void {
    event.preventDefault();
    this.ref.update({
      view: null,
      text: `You replied: ${reply}`,
      alertType: 'success',
      duration: 4000,
    });
  }
}
