import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet, type IsActiveMatchOptions } from '@angular/router';
import { ThemeSwitch } from './common/theme-switch';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet, ThemeSwitch],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header>
      <a class="brand" routerLink="/">
        <img src="logo.svg" alt="" width="24" height="24" /><span>ngx-dag-group</span>
      </a>
      <nav aria-label="Pages">
        @for (page of pages; track page.path) {
          <a
            class="button"
            routerLinkActive
            ariaCurrentWhenActive="page"
            [routerLink]="page.path"
            [routerLinkActiveOptions]="$first ? samePath : { exact: false }"
            >{{ page.name }}</a
          >
        }
      </nav>
      <app-theme-switch class="push" />
    </header>
    <main class="page"><router-outlet /></main>
  `,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      height: 100dvh;
    }
    header {
      display: flex;
      align-items: center;
      gap: clamp(8px, 2vw, 24px);
      padding: 8px 12px 8px 16px;
      border-bottom: 1px solid var(--line);
    }
    .brand {
      display: flex;
      flex: none;
      align-items: center;
      gap: 9px;
      color: inherit;
      font-size: 15px;
      font-weight: 650;
      letter-spacing: -0.01em;
      text-decoration: none;
    }
    nav {
      display: flex;
      gap: 2px;
      overflow-x: auto;
      color: var(--muted);
      scrollbar-width: none;
    }
    main {
      overflow-y: auto;
    }
    @media (width < 720px) {
      header {
        flex-wrap: wrap;
        row-gap: 2px;
        padding: 6px 12px;
      }
      nav {
        order: 1;
        width: 100%;
      }
    }
  `,
})
export class App {
  protected readonly pages = [
    { path: '/', name: 'Viewer' },
    { path: '/examples', name: 'Examples' },
    { path: '/editor', name: 'Editor' },
    { path: '/streams', name: 'Streams' },
    { path: '/styles', name: 'Styles' },
    { path: '/scale', name: 'Scale' },
    { path: '/lazy', name: 'Lazy' },
  ];
  protected readonly samePath: Partial<IsActiveMatchOptions> = { paths: 'exact', queryParams: 'ignored' };
}
