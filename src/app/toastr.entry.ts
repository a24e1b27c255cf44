export type { ActiveToast, ToastRef } from './toastr/toast';
export { provideToastr, ToastrModule } from './toastr/provide-toastr';
export type { GlobalConfig, IndividualConfig, ToastrIconClasses } from './toastr/toastr-config';
export { ToastrService } from './toastr/toastr.service';
