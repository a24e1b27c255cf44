import { provideToastr } from 'ngx-toastr';
import { start } from './start';
import { connectToastr } from './toastr-driver';

start([provideToastr()], connectToastr);
