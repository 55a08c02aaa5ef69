import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { THEMES } from 'ngx-dag-group/core';
import { readColors } from './browser-colors';
import { textMeasure } from './browser-text';

@Component({ selector: 'dag-themed', template: '', styleUrl: './theme.css' })
class Themed {}

describe('the theme in a browser', () => {
  let element: HTMLElement;
  let outer: HTMLElement;
  beforeEach(() => {
    element = TestBed.createComponent(Themed).nativeElement;
    outer = document.body.appendChild(document.createElement('div'));
    outer.append(element);
  });
  afterEach(() => outer.remove());

  for (const scheme of ['light', 'dark'] as const) {
    it(`has the values of THEMES.${scheme} under that color-scheme`, () => {
      outer.style.colorScheme = scheme;
      const colors = readColors(element);
      const plain = (value: string) => {
        outer.style.color = '';
        outer.style.color = value;
        return outer.style.color || value.replace(/['"\s]/g, '');
      };
      for (const [property, value] of Object.entries(THEMES[scheme])) {
        expect(getComputedStyle(element).getPropertyValue(property)).withContext(property).not.toBe('');
        expect(plain(colors(`var(${property})`)))
          .withContext(property)
          .toBe(plain(value));
      }
    });
  }

  it('yields to any ancestor, and resolves the host’s own properties and fallbacks', () => {
    outer.style.setProperty('--dag-accent', 'teal');
    outer.style.setProperty('--brand', '#123456');
    expect(['var(--dag-accent)', 'var(--brand)', 'var(--none, rgb(1, 2, 3))'].map(readColors(element))).toEqual([
      'rgb(0, 128, 128)',
      '#123456',
      'rgb(1, 2, 3)',
    ]);
    expect(element.children.length).toBe(0);
  });

  it('measures text in the element’s font', () => {
    outer.style.setProperty('--dag-font', 'monospace');
    const span = outer.appendChild(Object.assign(document.createElement('span'), { textContent: 'illicit' }));
    span.style.font = '20px monospace';
    expect(textMeasure(element)('illicit', 'normal 400 20px var(--dag-font)')).toBeCloseTo(
      span.getBoundingClientRect().width,
      0,
    );
  });
});
