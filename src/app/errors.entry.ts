export { describeError } from './errors/describe-error';
