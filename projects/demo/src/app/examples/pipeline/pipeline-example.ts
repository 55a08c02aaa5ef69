import { Component, computed, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { DagGroupModule } from 'ngx-dag-group';
import { filter, interval } from 'rxjs';
import { JobCard } from './job-card';
import { advance, NEW_RUN, retried, STAGES, type Job } from './run';
import { StageHeader } from './stage-header';

@Component({
  selector: 'app-pipeline-example',
  imports: [DagGroupModule, JobCard, StageHeader],
  host: { class: 'stage' },
  template: `
    <dag-group
      [data]="graph()"
      ariaLabel="CI pipeline"
      nodeGap="16"
      [padding]="{ top: 44, right: 14, bottom: 14, left: 14 }"
    >
      <ng-template dagNode [dagNodeOf]="graph()" let-node>
        <app-job-card [job]="node.data" (retry)="retry(node.data)" />
      </ng-template>
      <ng-template dagCombo let-combo>
        <app-stage-header [stage]="combo" />
      </ng-template>
      <dag-controls />
    </dag-group>
    <div class="corner">
      <button class="button outlined" (click)="paused.set(!paused())">
        {{ paused() ? 'Resume' : 'Pause' }}
      </button>
      <button class="button outlined" (click)="restart()">
        Restart
      </button>
    </div>
  `,
})
export class PipelineExample {
  private readonly jobs = signal(advance(NEW_RUN, 12));

  protected readonly paused = signal(false);
  protected readonly graph = computed(() => ({
    combos: STAGES,
    nodes: this.jobs().map((job) => ({
      id: job.label,
      combo: job.stage,
      data: job,
    })),
    edges: this.jobs().flatMap(({ label, needs }) =>
      needs.map((source) => ({ source, target: label })),
    ),
  }));

  constructor() {
    interval(1000)
      .pipe(
        filter(() => !this.paused()),
        takeUntilDestroyed(),
      )
      .subscribe(() => this.jobs.update(advance));
  }

  protected retry({ label }: Job): void {
    this.jobs.update((jobs) =>
      jobs.map((job) => (job.label === label ? retried(job) : job)),
    );
  }

  protected restart(): void {
    this.jobs.set(NEW_RUN);
  }
}
