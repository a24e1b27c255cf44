import { Notification, NotificationType } from '../notifications/notification.entity';

type Template = [type: NotificationType, title: string, text: string, aboutUser?: string];

const TEMPLATES: Template[] = [
  ['success', 'Deployment finished', 'Build {n} of {service} is live.'],
  ['info', 'New comment', 'Amber Falcon replied to ticket {n} about {service}.', 'Amber Falcon'],
  ['warning', 'Certificate expires soon', 'The certificate for {service} expires in 14 days.'],
  ['success', 'Backup complete', 'Snapshot {n} of the {service} database was verified.'],
  [
    'danger',
    'Payment failed',
    'The card was declined for invoice {n}. Update it to keep your plan.',
  ],
  [
    'info',
    'Review requested',
    'Teal Otter asked you to review change {n} to {service}.',
    'Teal Otter',
  ],
  ['warning', 'Storage almost full', 'The {service} bucket has used 90% of its quota.'],
  ['success', 'Export ready', 'Report {n} can be downloaded for the next 7 days.'],
  ['info', 'Maintenance planned', 'The {service} service will be read-only on Sunday morning.'],
  ['danger', 'Build failed', 'Build {n} of {service} stopped at the test step.'],
  ['info', 'Invitation accepted', 'Cobalt Gecko joined the {service} team.', 'Cobalt Gecko'],
  ['warning', 'Slow responses', 'Requests to {service} took > 2 s for five minutes.'],
  ['success', 'Invoice paid', 'We received €49.00 for invoice {n}.'],
];
const SERVICES = ['checkout', 'search', 'billing', 'storefront', 'analytics', 'mailer', 'media'];
const INTERVAL_MS = 47 * 60_000;

/** Oldest first, so that ids rise with time. The newest five are unread, and every ninth before. */
export function sampleNotifications(
  userId: number,
  count: number,
  now: number,
): Omit<Notification, 'id'>[] {
  return Array.from({ length: count }, (_, index) => {
    const [type, title, text, aboutUser] = TEMPLATES[index % TEMPLATES.length];
    const age = count - 1 - index;
    return {
      userId,
      type,
      title,
      text: text
        .replace('{n}', String(1001 + index))
        .replace('{service}', SERVICES[index % SERVICES.length]),
      link: aboutUser ? `/users?search=${encodeURIComponent(aboutUser)}` : null,
      createdAt: new Date(now - (age + 0.1) * INTERVAL_MS),
      read: age >= 5 && age % 9 !== 0,
    };
  });
}
