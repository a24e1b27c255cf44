/** Prints a check's findings, and fails the process if there are any. */
export function report(problems: string[], success: string): void {
  console.log(problems.join('\n') || success);
  process.exitCode = problems.length ? 1 : 0;
}
