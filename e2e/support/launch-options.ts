import type { LaunchOptions } from '@playwright/test';

/** Chromium reads only the last `--disable-features`, so ours repeats those of Playwright. */
const DISABLED_BY_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'msEdgeUpdateLaunchServicesPreferredVersion',
  'msForceBrowserSignIn',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

/** Each starts a renderer process for every new window, even a headless one, that no test uses. */
const UNUSED_RENDERERS = [
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
];

/** With no graphics card, Chromium would emulate one, which is slower than painting without. */
const NO_GPU = ['--disable-gpu', '--disable-software-rasterizer', '--disable-gpu-compositing'];

export const LAUNCH_OPTIONS: LaunchOptions = {
  executablePath: process.env['CHROME_BIN'],
  args: [
    ...NO_GPU,
    `--disable-features=${[...DISABLED_BY_PLAYWRIGHT, ...UNUSED_RENDERERS].join()}`,
  ],
};
