import type { EdgeModel, Fields } from 'ngx-dag-group/core';
import { isRecord, type End } from 'ngx-dag-group/internal';

/** The patch that moves one end of an edge. It takes out the old port's name, in each way that data can give one. */
export function reconnection(edge: EdgeModel, end: End, id: string, port: string | undefined): Fields {
  const unnamed = { [`${end}Port`]: undefined, [`${end}Anchor`]: undefined };
  const inShape = ({ keyShape }: Fields = {}): Fields | undefined =>
    isRecord(keyShape)
      ? { keyShape: Object.fromEntries(Object.entries(keyShape).filter(([name]) => !(name in unnamed))) }
      : undefined;
  const inData = isRecord(edge.data) && inShape(edge.data);
  return {
    [end]: id,
    ...(`${end}Handle` in edge && { [`${end}Handle`]: port }),
    ...inShape(edge),
    ...(inData && { data: inData }),
    ...(edge.style
      ? { style: { ...inShape(edge.style), ...unnamed, [`${end}Port`]: port } }
      : port !== undefined && { style: { [`${end}Port`]: port } }),
  };
}
