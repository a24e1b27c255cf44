import type { AlertService } from 'ngrx-alerts';

export async function publish(alerts: AlertService): Promise<void> {
  try {
    const response = await fetch('/api/publish', { method: 'POST' });
    if (!response.ok) throw response;
    alerts.success('Published');
  } catch (error) {
    alerts.error(error, { title: 'Not published' });
  }
}
