import { isFiniteNumber } from '../../model/values';
import type { ElementType } from '../display';
import type { OtherShape } from '../shapes';
import type { StyleReader } from './style-reader';

/**
 * Copies a host's custom type, wrapping its functions. When one throws or returns invalid numbers, the wrapper calls
 * `fail` and returns `undefined`, so the element falls back to its built-in shape.
 */
export function guardType(type: ElementType, reader: StyleReader, fail: (cause: unknown) => void): ElementType {
  const guard = <A, R>(
    run: ((argument: A) => R) | undefined,
    check: (result: R) => R = (result) => result,
  ): ((argument: A) => R) | undefined =>
    run &&
    ((argument: A): R => {
      try {
        return check(run.call(type, argument));
      } catch (cause) {
        fail(cause);
        return undefined as R;
      }
    });
  const finite = <R>(result: R, numbers: readonly number[], minCount: number): R => {
    if (numbers.length < minCount || !numbers.every(isFiniteNumber)) throw new TypeError('Expected finite numbers.');
    return result;
  };
  // A hook may be an async function, which fails by rejecting.
  const catchRejection = (result: unknown): void => {
    Promise.resolve(result).catch(fail);
  };
  return {
    name: type.name,
    extends: type.extends,
    style: type.style,
    outline: guard(type.outline, (corners) =>
      finite(
        corners,
        corners.flatMap(({ x, y }) => [x, y]),
        6,
      ),
    ),
    fit: guard(type.fit, (size) => finite(size, [size.width, size.height], 2)),
    shapes: guard(type.shapes, (shapes) => reader.readOthers(shapes) as Record<string, OtherShape>),
    onCreate: guard(type.onCreate, catchRejection),
    onUpdate: guard(type.onUpdate, catchRejection),
    onDestroy: guard(type.onDestroy, catchRejection),
  };
}
