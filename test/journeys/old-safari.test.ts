import { findWebKit } from '../support/engines/installed.js';
import { OLD_SAFARI } from '../support/engines/old-safari.ts';
import { launchWebKit } from '../support/engines/webkit.ts';
import { journeysIn } from './all.ts';

journeysIn('WebKit without popovers and whatever else Safari 15.4 lacks', {
  isInstalled: findWebKit(),
  launch: () => launchWebKit(OLD_SAFARI.features),
  pageChanges: OLD_SAFARI,
  hasContainerQueries: false,
});
