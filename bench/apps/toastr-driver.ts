import { inject } from '@angular/core';
import { ToastrService } from 'ngx-toastr';
import type { Driver } from '../driver';

export function connectToastr(): Driver {
  const toastr = inject(ToastrService);
  return { error: (text) => toastr.error(text) };
}
