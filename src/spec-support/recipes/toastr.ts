import { inject } from '@angular/core';
import { provideToastr, ToastrService } from 'ngrx-alerts/toastr';

export const providers = [provideToastr({ timeOut: 3000 })];

export class Editor {
  private readonly toastr = inject(ToastrService);

  saved(open: () => void): void {
    this.toastr.success('Tap to open it', 'Saved').onTap.subscribe(open);
  }
}
