import { httpInboxSource } from 'ngrx-alerts/inbox';

export const source = httpInboxSource({
  url: '/api/messages',
  paging: {
    params: ({ page, pageSize, search }) => ({ page: page - 1, size: pageSize, q: search }),
    read: (body) => {
      const page = body as { content: unknown[]; last: boolean; totalElements: number };
      return { rows: page.content, next: !page.last, total: page.totalElements };
    },
  },
});
