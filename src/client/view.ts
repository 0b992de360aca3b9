export type Placer = (top: number, bottom: number) => void;

/** What the person sees of the page. In a frame that depends on the page around it, and `frame.ts` steps in. */
export interface View {
  bringIntoView(element: HTMLElement, block: 'start' | 'nearest'): void;
  /** Tells `place` between which heights of the window a popover can be seen. */
  findRoom(popover: HTMLElement, place: Placer, button: HTMLElement): void;
}

export const view: View = {
  bringIntoView: (element, block) => element.scrollIntoView({ block }),
  findRoom: (_popover, place) => place(0, innerHeight),
};
