import type { Page } from '@playwright/test';
import { alertsOn, expect, test } from './support/test';
import { motionEnded, raise } from './support/toasts';

// Every address is on the test's own server, where a request for it would be seen.
const HOSTILE = [
  '<script>ran()</script>',
  '<script src="/leak"></script>',
  '<img src="/leak" onerror="ran()">',
  '<svg onload="ran()"><image href="/leak"/><a href="javascript:ran()"><text>x</text></a></svg>',
  '<iframe srcdoc="<script>parent.ran()</script>" src="/leak"></iframe>',
  '<object data="/leak"></object><embed src="/leak">',
  '<video poster="/leak" autoplay><source src="/leak" onerror="ran()"></video>',
  '<link rel="stylesheet" href="/leak"><style>@import "/leak"; body { display: none }</style>',
  '<meta http-equiv="refresh" content="0;url=/leak"><base href="/leak/">',
  '<form action="/leak"><input autofocus onfocus="ran()"><button formaction="/leak">Send</button></form>',
  '<a href="javascript:ran()">a</a><a href=" jAva&#x09;script:ran()">b</a>',
  '<a href="data:text/html,<script>opener.ran()</script>" target="_blank">a</a>',
  '<a href="#" ping="/leak" download onclick="ran()" onmouseover="ran()">a</a>',
  '<span style="position: fixed; inset: 0; background: url(/leak)">cover</span>',
  '<span class="cover">cover</span><button class="cover">cover</button>',
  '<details open ontoggle="ran()"></details><dialog open>over</dialog>',
  '<button popovertarget="p">a</button><p id="p" popover>over</p>',
  '<button hx-get="/leak" data-hx-get="/leak" data-controller="a" data-turbo-method="delete">a</button>',
  '<button x-data x-on:click="ran()" @click="ran()" v-on:click="ran()" _="on click ran()">a</button>',
  '<button command="close" commandfor="p" form="f" slot="s" jsaction="click:;">a</button>',
  '<a id="app" name="ran">clobber</a>',
  '<math><mtext><table><mglyph><style><img src="/leak" onerror="ran()">',
  '<noscript><p title="</noscript><img src=/leak onerror=ran()>">',
  '</div></app-alert></app-alerts><h1>outside</h1>',
  '<table background="/leak"><tr><td>cell</td></tr></table>',
  '&lt;img src=/leak onerror=ran()&gt;',
  '"><button data-action="dismiss">Forged</button>',
  "' data-action='dismiss' href='/leak",
  'x data-action=dismiss href=/leak',
];

const ALLOWED = /^(a|b|button|p|span)$/;
const ALLOWED_ATTRIBUTE = /^(href|target|title|class|rel|type|role|tabindex|data-action)$/;

/** Shows each payload through `channel`, lets `inspect` look at it, and checks that nothing else happened. */
async function tryAll(page: Page, channel: string, inspect: (payload: string) => Promise<void>) {
  const requests: string[] = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await page.evaluate('globalThis.runs = 0, globalThis.ran = () => void runs++');
  await page.addStyleTag({
    content: '.cover { position: fixed; inset: 0; z-index: 9; width: 200vw; height: 200vh }',
  });

  for (const payload of HOSTILE) {
    await page.evaluate(
      ([channel, payload]) => {
        const content = {
          message: { message: `Start ${payload}` },
          safeHtml: {
            message: (app.root as { trust(html: string): object }).trust(`Start ${payload}`),
          },
          argument: {
            message: [`Start <b title="{0}" data-a='{0}' data-b={0}>{0}</b>`, [payload]],
          },
          nested: { message: ['Start <b>{user}</b>', { user: { names: [payload] } }] },
          title: { title: payload },
          text: { text: ['{0}', [payload]] },
          details: { details: [payload] },
        }[channel];
        app.alerts.show({
          ...content,
          id: 'a',
          alertKey: 'form',
          dismissible: false,
          data: payload,
        } as never);
        return new Promise(requestAnimationFrame);
      },
      [channel, payload],
    );
    await inspect(payload);
    const top = await page.evaluate(
      () => document.elementFromPoint(1200, 700)?.closest('app-alerts')?.localName,
    );
    expect(top, payload).toBeUndefined();
    await expect(page.locator('h1')).toHaveCount(1);
  }
  expect(await page.evaluate('runs')).toBe(0);
  expect(requests).toEqual([]);
}

test.describe('hostile markup', () => {
  test.beforeEach(async ({ page, open }) => {
    await open('outlets');
    await raise(page, { id: 'a', message: '<b>Ready</b>', alertKey: 'form' });
    await expect(alertsOn(page).locator('b')).toBeVisible();
    await motionEnded(page);
  });

  for (const channel of ['message', 'safeHtml']) {
    test(`as ${channel} keeps only harmless elements, even when they are clicked`, async ({
      page,
    }) => {
      await tryAll(page, channel, async (payload) => {
        const found = await page.locator('.alerts-message *').evaluateAll((elements) =>
          elements.map((element) => {
            if (!element.matches('[data-action]')) (element as HTMLElement).click();
            return {
              tag: element.localName,
              names: element.getAttributeNames(),
              href: element.getAttribute('href'),
            };
          }),
        );
        for (const { tag, names, href } of found) {
          expect(tag, payload).toMatch(ALLOWED);
          expect(
            names.filter((name) => !ALLOWED_ATTRIBUTE.test(name)),
            payload,
          ).toEqual([]);
          expect(href ?? '#', payload).toBe('#');
        }
        await expect(alertsOn(page)).toContainText('Start');
      });
    });
  }

  test('as an argument stays text, in attributes too, and makes no button or link', async ({
    page,
  }) => {
    await tryAll(page, 'argument', async (payload) => {
      const element = page.locator('.alerts-message *');
      await expect(element).toHaveText([payload]);
      // DOMPurify drops an attribute whose value looks like the end of a raw-text element.
      const attributes = await element.evaluate((each) =>
        [...each.attributes].map(({ name, value }) => [name, value]),
      );
      for (const [name, value] of attributes) {
        expect([
          ['title', payload],
          ['data-a', payload],
          ['data-b', payload],
        ]).toContainEqual([name, value]);
      }
    });
  });

  for (const [channel, selector] of Object.entries({
    nested: '.alerts-message b',
    title: '.alerts-title',
    text: 'app-alert-item .alerts-text',
    details: '.alerts-details li',
  })) {
    test(`as ${channel} is shown letter for letter`, async ({ page }) => {
      await tryAll(page, channel, async (payload) => {
        await expect(page.locator(selector)).toHaveText(payload);
        await expect(page.locator(`${selector} *`)).toHaveCount(0);
      });
    });
  }
});

test('a message shows as its words until the sanitizer arrives, which it does unasked', async ({
  page,
  open,
}) => {
  let deliver!: () => void;
  const delivered = new Promise<void>((resolve) => (deliver = resolve));
  await page.route(/sanitize-html/, (route) => delivered.then(() => route.continue()));
  const requested = page.waitForRequest(/sanitize-html/);
  await open('toasts');
  await requested;
  await raise(page, {
    message: '<p>Tea &amp; <b title="a > b">cake</b></p><p>1 &lt; 2</p><script>hidden()</script>',
  });
  await expect(alertsOn(page)).toHaveText('Tea & cake 1 < 2');
  await expect(alertsOn(page).locator('b')).toHaveCount(0);
  deliver();
  await expect(alertsOn(page).locator('b')).toHaveText('cake');
});

test('with the network gone, alerts still draw, and messages show as their words', async ({
  page,
  open,
}) => {
  await page.route(/sanitize-html/, (route) => route.abort());
  await open('toasts');
  await page.context().setOffline(true);
  await raise(page, { message: 'You are <b>offline</b>', actions: [{ label: 'Retry' }] });
  await expect(alertsOn(page)).toHaveText('You are offline Retry');
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(alertsOn(page)).toHaveCount(0);
});
