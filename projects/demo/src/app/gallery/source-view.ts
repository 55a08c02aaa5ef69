import { ChangeDetectionStrategy, Component, input, linkedSignal, resource } from '@angular/core';
import hljs from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';

const INLINE_PARTS = [
  { begin: 'template: `', subLanguage: 'html' },
  { begin: 'styles: `', subLanguage: 'css' },
].map((part) => ({ ...part, end: '`', excludeBegin: true, excludeEnd: true }));

hljs.registerLanguage('css', css);
hljs.registerLanguage('html', xml);
hljs.registerLanguage('ts', (api) => {
  const language = typescript(api);
  return { ...language, contains: [...INLINE_PARTS, ...language.contains] };
});

async function highlighted(path: string, signal: AbortSignal): Promise<string> {
  const response = await fetch(`source/${path}`, { signal });
  if (!response.ok) throw new Error(`${path} did not load (${response.status}).`);
  return hljs.highlight(await response.text(), { language: path.split('.').at(-1)! }).value;
}

/** The files that an example was built from. */
@Component({
  selector: 'app-source-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="bar cluster">
      @for (name of files(); track name) {
        <button type="button" class="button" [attr.aria-pressed]="name === file()" (click)="file.set(name)">
          {{ name }}
        </button>
      }
    </div>
    @if (source.hasValue()) {
      <pre tabindex="0" role="region" [attr.aria-label]="file()"><code [innerHTML]="source.value()"></code></pre>
    } @else if (source.error(); as error) {
      <p role="alert">{{ error.message }}</p>
    }
  `,
  styles: `
    .button {
      height: 28px;
      font-size: 12px;
    }
    p,
    pre {
      flex: 1;
      margin: 0;
      padding: 14px 18px;
      overflow: auto;
    }
    code {
      font: 12px/1.65 var(--mono);
    }
    code ::ng-deep :is(.hljs-keyword, .hljs-literal, .hljs-meta) {
      color: light-dark(#7d3bbd, #cfa6ff);
    }
    code ::ng-deep .hljs-string {
      color: light-dark(#0f6650, #8fd8bd);
    }
    code ::ng-deep :is(.hljs-title, .hljs-name, .hljs-built_in, .hljs-selector-class, .hljs-selector-tag) {
      color: var(--accent);
    }
    code ::ng-deep .hljs-number {
      color: var(--warning);
    }
    code ::ng-deep .hljs-comment {
      color: var(--muted);
    }
  `,
})
export class SourceView {
  readonly folder = input.required<string>();
  readonly files = input.required<readonly string[]>();

  protected readonly file = linkedSignal(() => this.files()[0]);
  protected readonly source = resource({
    params: () => `${this.folder()}/${this.file()}`,
    loader: ({ params, abortSignal }) => highlighted(params, abortSignal),
  });
}
