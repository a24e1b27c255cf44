import { provideHttpClient } from '@angular/common/http';
import { provideRouter } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { provideToastr } from 'ngx-toastr';
import { connectHttp } from './http-driver';
import { start } from './start';
import { connectToastr } from './toastr-driver';

start([provideRouter([]), provideHttpClient(), provideStore(), provideToastr()], () => {
  const toastr = connectToastr();
  return { ...connectHttp(), clear: () => toastr.error('Cleared') };
});
