import { start } from './start';

start([], () => ({ error: () => undefined }));
