import { findChromium } from '../support/engines/installed.js';
import { launchChromium } from '../support/engines/puppeteer.ts';
import { journeysIn } from './all.ts';

journeysIn('Chromium', { isInstalled: findChromium(), launch: launchChromium });
