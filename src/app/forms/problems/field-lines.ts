import { inject, InjectionToken, Injector, runInInjectionContext } from '@angular/core';
import { ɵAlertTexts, ɵFieldLines, ɵHTTP_ERROR_OPTIONS } from 'ngrx-alerts';

/** Words field errors in the app's language, and by its `fieldLabel`. */
export const FIELD_LINES = /* @__PURE__ */ new InjectionToken(ngDevMode ? 'FieldLines' : '', {
  factory: () => {
    const injector = inject(Injector);
    const options = inject(ɵHTTP_ERROR_OPTIONS, { optional: true });
    return new ɵFieldLines(inject(ɵAlertTexts), {
      fieldLabel: (field) => runInInjectionContext(injector, () => options?.fieldLabel?.(field)),
    });
  },
});
