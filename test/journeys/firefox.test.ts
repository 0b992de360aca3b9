import { findFirefox } from '../support/engines/installed.js';
import { launchFirefox } from '../support/engines/puppeteer.ts';
import { journeysIn } from './all.ts';

journeysIn('Firefox', { isInstalled: findFirefox(), launch: launchFirefox });
