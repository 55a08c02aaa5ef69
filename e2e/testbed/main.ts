/// <reference types="zone.js" />
import {
  ApplicationRef,
  Component,
  inject,
  NgZone,
  provideZoneChangeDetection,
  signal,
  viewChild,
  ViewEncapsulation,
  type Signal,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import * as library from 'ngx-dag-group';
import { DagGroupModule, type ComboService, type DagGroupComponent } from 'ngx-dag-group';
import { hub, pipeline, wide } from '@support/workload';
import * as probe from '../../projects/ngx-dag-group/testing/page';
import { Card } from './card';
import { MIGRATION } from './migration';

type Inputs = { [K in keyof DagGroupComponent]?: DagGroupComponent[K] extends Signal<infer T> ? T : never };

/** The component's inputs, and which templates and extras the host gives it. */
export interface Setup extends Inputs {
  readonly templates?: 'html' | 'svg' | 'edge buttons' | 'rows';
  readonly extras?: boolean;
  readonly resize?: boolean;
}

/** One `<dag-group>` that fills the page, which tests drive through `window.bed`. */
@Component({
  selector: 'bed-root, bed-inner',
  imports: [DagGroupModule, Card],
  providers: [library.provideNgxGraphLayouts()],
  templateUrl: './bed.html',
  styles: '.header { padding: 8px 12px; font: 600 13px sans-serif; }',
})
class Bed {
  readonly library = library;
  /** Reads boxes from the page, as the harnesses do. */
  readonly probe = probe;
  readonly workload = { pipeline, wide, hub };
  /** Every output, in order. */
  readonly log: { name: string; value: unknown }[] = [];
  readonly view = viewChild.required<DagGroupComponent>('view');
  /** `page.evaluate` runs outside the zone. What stands for the host's own code goes in `bed.zone.run`. */
  readonly zone = inject(NgZone);

  protected readonly setup = signal<Setup | undefined>(undefined);
  private readonly app = inject(ApplicationRef);

  constructor() {
    Object.assign(window, { bed: this });
  }

  get service(): ComboService {
    return this.view().service;
  }

  /** Changes some inputs, or with `undefined` destroys the component, and waits for the picture. */
  async set(changes: Setup | undefined): Promise<void> {
    this.zone.run(() => this.setup.update((setup) => changes && { ...setup, ...changes }));
    await this.stable();
  }

  stable(): Promise<void> {
    return this.app.whenStable();
  }

  protected note(name: string, value: unknown): void {
    this.log.push({ name, value });
  }
}

declare global {
  const bed: Bed;
  /** Resolves once `bed` is there. */
  const bedStarted: Promise<void>;
}

@Component({
  selector: 'bed-root',
  imports: [Bed],
  encapsulation: ViewEncapsulation.ShadowDom,
  template: '<bed-inner />',
})
class ShadowBed {}

async function start(query: URLSearchParams): Promise<void> {
  const providers = query.has('zone') ? [provideZoneChangeDetection()] : [];
  const migrated = MIGRATION.get(query.get('migration'));
  await bootstrapApplication(migrated ?? (query.has('shadow') ? ShadowBed : Bed), { providers });
}

Object.assign(window, { bedStarted: start(new URLSearchParams(location.search)) });
