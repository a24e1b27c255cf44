import { NgxSonnerToaster, toast } from 'ngx-sonner';
import { attach } from './attach';
import { start } from './start';

start([], () => {
  attach(NgxSonnerToaster);
  return { error: (text) => toast.error(text) };
});
