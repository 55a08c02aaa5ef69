import type { Animates, NodeStyle } from 'ngx-dag-group/core';
import { ElementPainter } from './element-painter';
import { drawn, useSvgFixture } from './painter.fixtures';

describe('ElementPainter', () => {
  const fixture = useSvgFixture();
  let painter: ElementPainter;
  let reduced: boolean;
  const paint = (style: NodeStyle, states: string[] = [], zoom = 1) => {
    const { display, marks } = drawn(style, states, zoom);
    return painter.paint(display, marks);
  };
  const playing = () => fixture.host.getAnimations({ subtree: true });
  const timings = () => playing().map(({ effect }) => effect!.getTiming());
  const seek = (time: number) =>
    playing().forEach((animation) => {
      animation.pause();
      animation.currentTime = time;
    });
  const finish = () => playing().forEach((animation) => animation.finish());
  const settle = () => new Promise((resolve) => setTimeout(resolve));
  const styleOf = (id: string) => getComputedStyle(fixture.shape(id));
  const linear = { easing: 'linear', duration: 1000 };

  beforeEach(() => {
    painter = new ElementPainter(fixture.host);
    reduced = false;
    spyOn(window, 'matchMedia').and.callFake(
      (query) => ({ matches: reduced && query.includes('reduce') }) as MediaQueryList,
    );
  });
  afterEach(() => painter.cancel());

  it('animates the whole group once for 500 ms by default, and resolves at the end', async () => {
    await paint({ animates: { buildIn: [{ fields: ['opacity'] }] } });
    const ended = jasmine.createSpy();
    void painter.play('buildIn').then(ended);
    expect(timings()).toEqual([
      jasmine.objectContaining({
        duration: 500,
        delay: 0,
        iterations: 1,
        easing: 'cubic-bezier(0.25, 0.46, 0.45, 0.94)',
      }),
    ]);
    seek(0);
    await settle();
    expect(getComputedStyle(fixture.host).opacity).toBe('0');
    expect(ended).not.toHaveBeenCalled();
    finish();
    await settle();
    expect(getComputedStyle(fixture.host).opacity).toBe('1');
    expect(ended).toHaveBeenCalled();
  });

  it('plays equal orders together, and then the next', async () => {
    const buildIn = [
      { ...linear, shapeId: 'labelShape', order: 2 },
      { ...linear, shapeId: 'keyShape', fields: ['lineWidth'] },
      { ...linear, shapeId: 'badgeShapes', iterations: 2 },
    ];
    await paint({ stroke: 'red', lineWidth: 8, badges: [{}], animates: { buildIn } });
    void painter.play('buildIn');
    const frame = (time: number) => {
      seek(time);
      return [styleOf('keyShape').strokeWidth, styleOf('badgeShapes:0').opacity, styleOf('labelShape').opacity];
    };
    expect(frame(500)).toEqual(['4px', '0.5', '0']);
    expect(frame(2250)).toEqual(['8px', '1', '0.25']);
  });

  it('grows a shape from its middle, wherever the group is', async () => {
    fixture.host.setAttribute('transform', 'translate(30 50)');
    for (const shapeId of ['keyShape', 'group', 'o']) {
      await paint({
        lineWidth: 0,
        otherShapes: { o: { x: 10, y: 5, fill: 'red' } },
        animates: { buildIn: [{ ...linear, shapeId, fields: ['size'] }] },
      });
      const measured = fixture.shape(shapeId === 'o' ? 'o' : 'keyShape');
      const whole = measured.getBoundingClientRect();
      void painter.play('buildIn');
      seek(500);
      const half = measured.getBoundingClientRect();
      expect(half.width)
        .withContext(shapeId)
        .toBeCloseTo(whole.width / 2, 0);
      expect(half.x)
        .withContext(shapeId)
        .toBeCloseTo(whole.x + whole.width / 4, 0);
      painter.cancel();
    }
  });

  it('draws a solid line along its length, and skips fields that cannot move', async () => {
    await paint({
      radius: 0,
      animates: { buildIn: [{ ...linear, shapeId: 'keyShape', fields: ['lineDash', 'easing'] }] },
    });
    void painter.play('buildIn');
    seek(250);
    expect(styleOf('keyShape').strokeDasharray).toBe('70px, 210px');
  });

  it('stays at the end of buildOut until it enters again', async () => {
    await paint({ animates: { buildOut: [{ duration: 1 }] } });
    const out = painter.play('buildOut');
    finish();
    await out;
    expect(getComputedStyle(fixture.host).opacity).toBe('0');
    await painter.play('buildIn');
    expect(getComputedStyle(fixture.host).opacity).toBe('1');
  });

  it('moves the listed fields from their old values in an update, and no others', async () => {
    const animates: Animates = {
      update: [
        { ...linear, shapeId: 'keyShape', fields: ['fill', 'lineWidth'] },
        { ...linear, shapeId: 'labelShape', fields: ['offsetX'] },
      ],
    };
    await paint({ animates, fill: 'rgb(0, 0, 0)', lineWidth: 2, stroke: 'red' });
    expect(playing()).toEqual([]);
    void paint({ animates, fill: 'rgb(200, 0, 0)', lineWidth: 6, stroke: 'blue', labelOffsetX: 20 });
    seek(500);
    const { fill, strokeWidth, stroke } = styleOf('keyShape');
    expect([fill, strokeWidth, stroke]).toEqual(['rgb(100, 0, 0)', '4px', 'rgb(0, 0, 255)']);
    expect(styleOf('labelShape').transform).toBe('matrix(1, 0, 0, 1, 60, 20)');
  });

  it('fades the whole element when its opacity changes', async () => {
    const animates = { update: [{ ...linear, fields: ['opacity'] }] };
    await paint({ animates });
    void paint({ animates, opacity: 0.2 });
    seek(500);
    expect([styleOf('keyShape').opacity, styleOf('labelShape').opacity]).toEqual(['0.6', '0.6']);
  });

  it('plays an animation with states only when one of them comes or goes', async () => {
    const animates = { update: [{ shapeId: 'keyShape', fields: ['lineWidth'], states: ['selected'] }] };
    await paint({ animates });
    await paint({ animates, lineWidth: 9 }, ['other']);
    for (const states of [['selected'], []]) {
      expect(playing().length).toBe(0);
      void paint({ animates }, states);
      expect(playing().length).toBe(1);
      finish();
    }
  });

  it('runs one loop for as long as its state lasts, and does not wait for it', async () => {
    const animates = {
      update: [{ shapeId: 'keyShape', fields: ['lineDashOffset'], iterations: -1, states: ['busy'] }],
    };
    await paint({ animates, lineDash: [4, 4] }, ['busy']);
    const [loop] = playing();
    await paint({ animates, lineDash: [4, 4], fill: 'red' }, ['busy']);
    expect(playing().map((each) => each === loop)).toEqual([true]);
    expect(timings()[0].iterations).toBe(Infinity);
    await paint({ animates });
    expect(playing()).toEqual([]);
  });

  describe('as the level of detail changes', () => {
    const style = { labelLod: 0, animates: { show: [linear], hide: [{ ...linear, shapeId: 'labelShape' }] } };

    it('keeps a shape until its hide has ended, and plays show on it alone', async () => {
      await paint(style);
      await paint(style, [], 0.1);
      seek(250);
      expect(styleOf('labelShape').opacity).toBe('0.75');
      finish();
      await settle();
      expect(fixture.shape('labelShape')).toBeNull();
      await paint(style);
      seek(250);
      expect([
        styleOf('labelShape').opacity,
        styleOf('keyShape').opacity,
        getComputedStyle(fixture.host).opacity,
      ]).toEqual(['0.25', '1', '1']);
    });

    it('ends with the shape shown when a hide is interrupted', async () => {
      for (const zoom of [1, 0.1, 1, 0.1, 1]) void paint(style, [], zoom);
      await settle();
      finish();
      await settle();
      expect(styleOf('labelShape').opacity).toBe('1');
    });
  });

  it('resolves when it is cancelled, and survives an easing that is none', async () => {
    await paint({ animates: { buildIn: [{ easing: 'bouncy', duration: 1e6 }] } });
    const played = painter.play('buildIn');
    expect(playing().length).toBe(1);
    painter.cancel();
    await played;
    expect(playing()).toEqual([]);
  });

  it('plays nothing for someone who prefers reduced motion', async () => {
    reduced = true;
    await paint({ animates: { buildIn: [{ duration: 1e6 }], update: [{ iterations: -1 }] } });
    await painter.play('buildIn');
    expect(playing()).toEqual([]);
  });
});
