import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Icon, type IconName } from './icon';

/** A button with an icon, whose `title` is its name and its tooltip. */
@Component({
  selector: 'button[appIcon]',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { type: 'button', class: 'button', '[title]': 'title()', '[attr.aria-label]': 'title()' },
  template: '<app-icon [name]="appIcon()" /><ng-content />',
})
export class IconButton {
  readonly appIcon = input.required<IconName>();
  readonly title = input.required<string>();
}
