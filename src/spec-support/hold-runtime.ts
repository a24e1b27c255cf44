import { TestBed } from '@angular/core/testing';
import { ɵRuntimeLoader } from 'ngrx-alerts';
import { until } from './screen';
import { captureWarnings } from './warnings';

/** The specs' bundle has the runtime, so it is held back here. `e2e/fallback.spec.ts` has the real chunk. */
export function holdRuntime() {
  captureWarnings();
  const chunk = ɵRuntimeLoader.chunk!;
  let attempt: { resolve(value: typeof chunk): void; reject(error: Error): void } | undefined;
  let isGone = false;
  ɵRuntimeLoader.chunk = undefined;
  spyOn(ɵRuntimeLoader, 'fetch').and.callFake(() =>
    isGone
      ? Promise.reject(new Error('404'))
      : new Promise((resolve, reject) => (attempt = { resolve, reject })),
  );
  return {
    fail() {
      isGone = true;
      attempt?.reject(new Error('404'));
    },
    async arrive() {
      isGone = false;
      dispatchEvent(new Event('online'));
      attempt!.resolve(chunk);
      await until(TestBed.inject(ɵRuntimeLoader).runtime);
    },
  };
}
