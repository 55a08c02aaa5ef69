import fc from 'fast-check';

// Inside a property, assert with Jasmine's `throwUnless`. `expect` throws nothing, so a failure would not shrink.

/** Checks a property as the expectation of a spec. A failure names the smallest input that shows it. */
export function expectProperty<T>(property: fc.IProperty<T>, parameters: fc.Parameters<T>): void {
  expect(() => fc.assert(property, { includeErrorInReport: true, ...parameters })).not.toThrow();
}

export async function expectAsyncProperty<T>(
  property: fc.IAsyncProperty<T>,
  parameters: fc.Parameters<T>,
): Promise<void> {
  await expectAsync(fc.assert(property, { includeErrorInReport: true, ...parameters })).toBeResolved();
}
