import { inject } from '@angular/core';
import { HotToastService, provideHotToastConfig } from '@ngxpert/hot-toast';
import { start } from './start';

start([provideHotToastConfig()], () => {
  const toasts = inject(HotToastService);
  return { error: (text) => toasts.error(text) };
});
