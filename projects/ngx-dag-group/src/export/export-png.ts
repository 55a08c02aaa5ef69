import { DagError, type Size } from 'ngx-dag-group/core';
import type { ComboService } from '../state/combo.service';
import { withResourcesInside } from './embed';
import { exportSvg, type ExportOptions } from './export-svg';

// The largest canvas that every current desktop browser allows. Phones allow less, so each failed try halves the scale.
const MAX_SIDE_PIXELS = 16_384;
const MAX_PIXELS = 67_108_864;
const MAX_TRIES = 4;

/** What `exportPng` draws, and how large. */
export interface PngOptions extends ExportOptions {
  /** Pixels for each unit of the graph, or of the view; 2 by default. */
  readonly scale?: number;
}

/** The result of `exportPng`. Its width and height are in pixels of the image. */
export interface PngExport extends Size {
  /** The PNG file. */
  readonly blob: Blob;
  /** The scale that was used. */
  readonly scale: number;
  /** Whether that is less than was asked for, because no canvas is so large. */
  readonly reduced: boolean;
  /** Whether templates are in it as they look, and not as their display models. */
  readonly templates: boolean;
}

/**
 * Draws what `exportSvg` does as a PNG. If the browser cannot draw the templates, it draws their display models.
 *
 * @throws DagError for a scale that is not above 0, and if the browser cannot make the image.
 * @example
 * const { blob } = await exportPng(service, { scale: 3 });
 */
export async function exportPng(service: ComboService, options: PngOptions = {}): Promise<PngExport> {
  const { scale: asked = 2 } = options;
  if (!(asked > 0 && asked < Infinity)) {
    throw new DagError('bad-option', `The scale must be a number above 0, not ${asked}.`);
  }
  const { svg, width, height, templates } = await exportSvg(service, options);
  let scale = Math.min(asked, MAX_SIDE_PIXELS / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  try {
    const image = new Image();
    // Loaded from a blob URL, an SVG with HTML in it would taint the canvas, which could then not be read.
    image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(await withResourcesInside(svg))}`;
    await image.decode();
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const size = { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
      const canvas = Object.assign(document.createElement('canvas'), size);
      canvas.getContext('2d')?.drawImage(image, 0, 0, size.width, size.height);
      const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
      if (blob) return { blob, ...size, scale, reduced: scale < asked, templates };
      scale /= 2;
    }
    throw new Error('it has no canvas of that size');
  } catch (cause) {
    if (templates) return exportPng(service, { ...options, templates: false });
    const message = `The browser could not make a PNG (${String(cause)}). A Content Security Policy must allow data: in img-src.`;
    throw new DagError('export-failed', message, [], { cause });
  }
}
