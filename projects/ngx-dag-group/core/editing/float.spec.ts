import { floatBeside } from './float';

describe('floatBeside', () => {
  const beside = (x: number, y: number, height = 40) =>
    floatBeside({ x, y, width: 60, height }, { width: 100, height: 30 }, { width: 400, height: 300 }, 10);

  it('goes above the middle, or below if there is no room', () => {
    expect(beside(100, 100)).toEqual({ x: 80, y: 60 });
    expect(beside(100, 20)).toEqual({ x: 80, y: 70 });
  });

  it('stays in the view for as long as the anchor does', () => {
    expect(beside(-50, 100)).toEqual({ x: 4, y: 60 });
    expect(beside(390, -100, 900)).toEqual({ x: 296, y: 4 });
    expect(beside(401, 100)).toBeUndefined();
  });
});
