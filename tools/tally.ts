/** Counts the checks of one script, and closes it with the line that `.ci/run` adds up. */
export class Tally {
  private passed = 0;
  private failed = 0;

  /** Records a check, which passes when it found no problem. */
  record(name: string, problems: readonly string[]): void {
    if (problems.length === 0) {
      this.passed++;
    } else {
      this.failed++;
      console.log(`FAILED ${name}\n${problems.join('\n').replace(/^/gm, '  ')}`);
    }
  }

  /** Records a check that fails by throwing. */
  async attempt(name: string, check: () => unknown): Promise<void> {
    try {
      await check();
      this.record(name, []);
    } catch (error) {
      this.record(name, [error instanceof Error ? error.message : String(error)]);
    }
  }

  finish(): void {
    console.log(`${this.passed} passed, ${this.failed} failed`);
    if (this.failed > 0 || this.passed === 0) process.exitCode = 1;
  }
}
