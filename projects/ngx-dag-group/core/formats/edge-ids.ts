/** Quotes an end that could be mistaken for a part of the id, so that different pairs never get the same name. */
function endName(id: string): string {
  return /[>#"]/.test(id) ? JSON.stringify(id) : id;
}

/**
 * An id for an edge that depends on its ends alone: `a->b`, or `a->b#2` and so on where that is taken. To name many
 * parallel edges in linear time, pass the same `counts` each time.
 */
export function freeEdgeId(
  source: string,
  target: string,
  isTaken: (id: string) => boolean,
  counts?: Map<string, number>,
): string {
  const name = `${endName(source)}->${endName(target)}`;
  let count = counts?.get(name) ?? 0;
  let id: string;
  do id = ++count === 1 ? name : `${name}#${count}`;
  while (isTaken(id));
  counts?.set(name, count);
  return id;
}
