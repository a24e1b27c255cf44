import {
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { AlertOutlet, AlertService, TOAST, type ToastPosition } from 'ngrx-alerts';
import { alertExample, type Example } from '../example';
import { ExampleGroup } from '../example-group';

const POSITIONS = (['top', 'bottom'] as const).flatMap((edge) =>
  (['left', 'center', 'right', 'full-width'] as const).map(
    (side): ToastPosition => `${edge}-${side}`,
  ),
);

@Component({
  selector: 'demo-placement-section',
  imports: [AlertOutlet, ExampleGroup],
  template: `
    <demo-example-group
      heading="Placement"
      summary="Eight positions, a container of your own, and above any modal."
      [examples]="examples"
    >
      <div class="panel muted">
        A container with its own toast outlet
        <app-alerts key="panel" appearance="toast" position="bottom-center" limit="1" />
      </div>
      <dialog #modal class="card" aria-label="A native modal dialog">
        <p>The toast stays clickable above this modal.</p>
        <button type="button" class="button" (click)="modal.close()">Done</button>
      </dialog>
    </demo-example-group>
  `,
  styles: `
    .panel {
      position: relative;
      display: grid;
      place-items: center;
      height: 8.5rem;
      margin-bottom: 0.875rem;
      border: 1px dashed var(--border);
      border-radius: 8px;
      font-size: 0.875rem;
    }

    dialog {
      color: inherit;
    }

    dialog p {
      margin-bottom: 1rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlacementSection {
  private readonly modal = viewChild.required<ElementRef<HTMLDialogElement>>('modal');

  protected readonly examples: Example[] = [
    ...POSITIONS.map((position) =>
      alertExample(position, {
        text: `At ${position}`,
        alertType: 'info',
        alertKey: TOAST,
        position,
      }),
    ),
    alertExample('In the container', {
      text: 'Layer 3 was hidden.',
      alertType: 'info',
      alertKey: 'panel',
    }),
    {
      label: 'Above a modal',
      code: "dialog.showModal();\nalerts.warn('You can still close me.', { alertKey: TOAST });",
      run: () => {
        this.modal().nativeElement.showModal();
        inject(AlertService).warn('You can still close me.', { alertKey: TOAST });
      },
    },
  ];
}
