import { findWebKit } from '../support/engines/installed.js';
import { launchWebKit } from '../support/engines/webkit.ts';
import { journeysIn } from './all.ts';

journeysIn('WebKit', { isInstalled: findWebKit(), launch: launchWebKit });
