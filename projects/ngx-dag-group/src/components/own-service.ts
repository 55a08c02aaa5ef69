import { DestroyRef, inject, InjectionToken, type Injector, type Provider } from '@angular/core';
import { DagError } from 'ngx-dag-group/core';
import { ComboService } from '../state/combo.service';

const ENCLOSING_SERVICE = new InjectionToken<ComboService>('ENCLOSING_SERVICE');

/** Gives a component the service of its host, or one of its own, but never that of a `<dag-group>` around it. */
export const SERVICE_PROVIDERS: Provider[] = [
  { provide: ComboService, useFactory: serviceForComponent },
  { provide: ENCLOSING_SERVICE, useExisting: ComboService },
];

function serviceForComponent(): ComboService {
  const outer = { optional: true, skipSelf: true };
  const provided = inject(ComboService, outer);
  if (provided && provided !== inject(ENCLOSING_SERVICE, outer)) return provided;
  const service = new ComboService();
  inject(DestroyRef).onDestroy(() => service.ngOnDestroy());
  return service;
}

/** Takes a service for one component, and returns the function that frees it. */
export function claim({ engine }: ComboService, component: Injector): () => void {
  if (engine.owner()) {
    throw new DagError(
      'service-in-use',
      'Two <dag-group> components share one ComboService. Provide a ComboService for each, ' +
        'in a component around it, or provide none and use the `service` of each <dag-group>.',
    );
  }
  engine.owner.set(component);
  return () => engine.owner.set(undefined);
}
