export type { ActiveToast, ToastRef } from './active-toast';
export { provideToastr, ToastrModule } from './provide-toastr';
export type { GlobalConfig, IndividualConfig, ToastrIconClasses } from './toastr-config';
export { ToastrService } from './toastr.service';
