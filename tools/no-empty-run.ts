import type { FullResult, Reporter, TestCase, TestResult } from '@playwright/test/reporter';

/** Fails a Playwright run in which every test was skipped. Playwright itself fails only one that finds no test. */
export default class NoEmptyRun implements Reporter {
  private found = 0;
  private ran = 0;

  onTestEnd(_test: TestCase, { status }: TestResult): void {
    this.found++;
    if (status !== 'skipped') this.ran++;
  }

  async onEnd({ status }: FullResult): Promise<Pick<FullResult, 'status'>> {
    if (this.found === 0 || this.ran > 0) return { status };
    console.error('No test ran.');
    return { status: 'failed' };
  }

  printsToStdio(): boolean {
    return false;
  }
}
