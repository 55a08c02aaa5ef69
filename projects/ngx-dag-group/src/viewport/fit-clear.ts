import type { Box } from 'ngx-dag-group/core';
import { inflate, intersects, type Drawing } from 'ngx-dag-group/internal';
import type { Viewport } from '../state/events';
import { FIT_MARGIN, type Camera } from './camera';

/** The room, in view pixels, that fitting leaves around a panel. */
const PANEL_MARGIN = 8;

/**
 * The viewport that shows all of a box, with nothing of it under a panel. A panel over an empty corner changes nothing.
 * One that covers something takes a strip off the view, on the side that costs the least zoom.
 */
export function fitClearOfPanels(box: Box, drawing: Drawing, camera: Camera): Viewport {
  const fitIn = (room: Box, panels: readonly Box[]): Viewport => {
    const viewport = camera.fitting(box, room);
    const { zoom } = viewport;
    const blocking = panels.find((panel) => {
      const area = { ...camera.toGraph(panel, viewport), width: panel.width / zoom, height: panel.height / zoom };
      if (!intersects(area, box)) return false;
      const { items, edges } = drawing.query(area, { minSize: Infinity });
      return items.length + edges.length > 0;
    });
    if (!blocking) return viewport;
    const rest = panels.filter((panel) => panel !== blocking);
    // A fit leaves its own margin inside the room.
    const { x, y, width, height } = inflate(blocking, 1 - FIT_MARGIN);
    const rooms = [
      { ...room, x: x + width, width: room.x + room.width - x - width },
      { ...room, width: x - room.x },
      { ...room, y: y + height, height: room.y + room.height - y - height },
      { ...room, height: y - room.y },
    ];
    const fits = rooms
      .filter((each) => Math.min(each.width, each.height) > 4 * FIT_MARGIN)
      .map((each) => fitIn(each, rest));
    return fits.sort((a, b) => b.zoom - a.zoom).at(0) ?? viewport;
  };
  return fitIn(
    { x: 0, y: 0, ...camera.size },
    camera.panels().map((panel) => inflate(panel, PANEL_MARGIN)),
  );
}
