import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { IconButton } from './icon-button';

/** Sets the page's `color-scheme`, which is all that the library needs. Until it is pressed, the system decides. */
@Component({
  selector: 'app-theme-switch',
  imports: [IconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      [appIcon]="dark() ? 'sun' : 'moon'"
      [title]="dark() ? 'Switch to the light theme' : 'Switch to the dark theme'"
      (click)="toggle()"
    ></button>
  `,
})
export class ThemeSwitch {
  private readonly system = matchMedia('(prefers-color-scheme: dark)');
  protected readonly dark = signal(this.system.matches);

  constructor() {
    this.system.onchange = ({ matches }): void => this.dark.set(matches);
  }

  protected toggle(): void {
    this.system.onchange = null;
    this.dark.update((dark) => !dark);
    document.documentElement.style.colorScheme = this.dark() ? 'dark' : 'light';
  }
}
