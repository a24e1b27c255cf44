import { type AbstractControl, FormArray, FormGroup } from '@angular/forms';

/** In the submit handler: `if (hasOwnErrors(this.form)) return this.form.markAllAsTouched();` */
export function hasOwnErrors(control: AbstractControl): boolean {
  const isGroup = control instanceof FormGroup || control instanceof FormArray;
  const children: AbstractControl[] = isGroup ? Object.values(control.controls) : [];
  return (
    Object.keys(control.errors ?? {}).some((key) => key !== 'server') || children.some(hasOwnErrors)
  );
}
