import { useLayoutEffect, useState } from "react";

/** In pixels. */
export interface Ruler {
  readonly room: number;
  widthOf(text: string, bold?: boolean): number;
}

/** For a page that is not laid out. */
const BOUNDLESS: Ruler = { room: Infinity, widthOf: () => 0 };

function rulerOf(element: HTMLElement): Ruler {
  const canvas = element.clientWidth > 0 && document.createElement("canvas").getContext("2d");
  if (!canvas) return BOUNDLESS;
  const { fontSize, fontFamily } = getComputedStyle(element);
  return {
    room: element.clientWidth,
    widthOf(text, bold) {
      canvas.font = `${bold ? 600 : 400} ${fontSize} ${fontFamily}`;
      // A table's digits are all as wide as 0.
      return Math.ceil(canvas.measureText(text.replace(/\d/g, "0")).width);
    },
  };
}

/** The width of an element as it changes, and of text in its font. */
export function useRuler(element: HTMLElement | null): Ruler {
  const [ruler, setRuler] = useState(BOUNDLESS);
  useLayoutEffect(() => {
    if (!element || typeof ResizeObserver !== "function") return;
    const measure = () => setRuler((last) => (last.room === element.clientWidth ? last : rulerOf(element)));
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return ruler;
}
