const frames = Array.from({ length: 12 }, (_, i) => ({
  id: `#${i + 1}`,
  combo: 'Frames',
  style: { size: [48, 36] },
}));

export const RENDER_FARM = {
  combos: [{ id: 'Assets' }, { id: 'Frames' }, { id: 'Finishing' }],
  nodes: [
    { id: 'Models', combo: 'Assets' },
    { id: 'Textures', combo: 'Assets' },
    { id: 'Lights', combo: 'Assets' },
    { id: 'Scene' },
    ...frames,
    { id: 'Denoise', combo: 'Finishing' },
    { id: 'Grade', combo: 'Finishing' },
    { id: 'Captions', combo: 'Finishing' },
    { id: 'Encode', combo: 'Finishing' },
  ],
  edges: [
    { source: 'Models', target: 'Scene' },
    { source: 'Textures', target: 'Scene' },
    { source: 'Lights', target: 'Scene' },
    { source: 'Scene', target: 'Frames' },
    { source: 'Frames', target: 'Finishing' },
    { source: 'Denoise', target: 'Grade' },
    { source: 'Grade', target: 'Encode' },
    { source: 'Captions', target: 'Encode' },
  ],
};
