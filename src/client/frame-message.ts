/**
 * What a form in a frame tells `embed.js` in the page around it. Browsers keep that script for a while, so later
 * versions may add to this but not change it.
 */
export interface FrameMessage {
  formfolder: {
    height: number;
    /** Whether the frame has had the greeting. */
    isGreeted: boolean;
    /** How far down the frame something is that the person should see now. */
    look?: number;
  };
}

/** What `embed.js` says to a frame whose height it will follow. */
export interface Greeting {
  formfolderHost: {
    /** How much of the window's top the page keeps for a header of its own. */
    headerHeight: number;
  };
}
