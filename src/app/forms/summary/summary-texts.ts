import { inject, Injectable } from '@angular/core';
import { type StoredAlert, ɵAlertTexts } from 'ngrx-alerts';
import { FieldLines } from '../problems/field-lines';

/** Leaves out of an alert the lines that the summary lists as links. */
@Injectable()
export class SummaryTexts extends ɵAlertTexts {
  private readonly lines = inject(FieldLines);

  override contentOf(alert: StoredAlert): ReturnType<ɵAlertTexts['contentOf']> {
    return super.contentOf(alert.fields ? { ...alert, ...this.lines.rest(alert) } : alert);
  }
}
