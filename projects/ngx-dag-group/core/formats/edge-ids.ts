const MAX_END_LENGTH = 256;

/** An end as an edge's id shows it: without the middle if it is very long, and quoted if it looks like such an id. */
function endName(id: string): string {
  const name = id.length > MAX_END_LENGTH ? `${id.slice(0, MAX_END_LENGTH / 2)}…${id.slice(-MAX_END_LENGTH / 2)}` : id;
  return /[>#"]/.test(name) ? JSON.stringify(name) : name;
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
  do {
    count++;
    id = count === 1 ? name : `${name}#${count}`;
  } while (isTaken(id));
  counts?.set(name, count);
  return id;
}
