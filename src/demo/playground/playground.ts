import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ActionLog } from '../action-log/action-log';
import { TimeTravel } from '../action-log/time-travel';
import { injectTranslator } from '../language/translate';
import { BoxesSection } from './sections/boxes-section';
import { DialogsSection } from './sections/dialogs-section';
import { HtmlSection } from './sections/html-section';
import { HttpSection } from './sections/http-section';
import { OutletsSection } from './sections/outlets-section';
import { PlacementSection } from './sections/placement-section';
import { ProgressSection } from './sections/progress-section';
import { RichSection } from './sections/rich-section';
import { RoutingSection } from './sections/routing-section';
import { ToastsSection } from './sections/toasts-section';
import { WaysOutSection } from './sections/ways-out-section';

@Component({
  selector: 'demo-playground',
  imports: [
    ActionLog,
    BoxesSection,
    DialogsSection,
    HtmlSection,
    HttpSection,
    OutletsSection,
    PlacementSection,
    ProgressSection,
    RichSection,
    RoutingSection,
    TimeTravel,
    ToastsSection,
    WaysOutSection,
  ],
  templateUrl: './playground.html',
  styleUrl: './playground.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Playground {
  protected readonly t = injectTranslator();
}
