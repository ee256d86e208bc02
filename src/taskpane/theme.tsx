import {
  type BrandVariants,
  createDarkTheme,
  createLightTheme,
  FluentProvider,
  makeStaticStyles,
  makeStyles,
  teamsHighContrastTheme,
} from "@fluentui/react-components";
import { type ReactNode, useCallback, useMemo, useSyncExternalStore } from "react";

export type ThemeName = "light" | "dark" | "contrast";

const GREEN: BrandVariants = {
  10: "#03150b",
  20: "#052212",
  30: "#063019",
  40: "#083d20",
  50: "#094a27",
  60: "#0b592f",
  70: "#0e6937",
  80: "#107c41",
  90: "#2b9457",
  100: "#55b679",
  110: "#6fc48e",
  120: "#88d0a2",
  130: "#a2dbb6",
  140: "#bbe6ca",
  150: "#d4f0de",
  160: "#ebf8f0",
};

const THEMES = {
  light: createLightTheme(GREEN),
  dark: createDarkTheme(GREEN),
  contrast: teamsHighContrastTheme,
};

const usePageStyles = makeStaticStyles({ body: { margin: 0 } });

const useStyles = makeStyles({
  page: { minHeight: "100vh", overflowWrap: "anywhere" },
  light: { colorScheme: "light" },
  dark: { colorScheme: "dark" },
});

function useMedia(condition: string): boolean {
  const query = useMemo(
    () => (typeof matchMedia === "function" ? matchMedia(condition) : undefined),
    [condition],
  );
  const watch = useCallback(
    (listener: () => void) => {
      query?.addEventListener("change", listener);
      return () => query?.removeEventListener("change", listener);
    },
    [query],
  );
  return useSyncExternalStore(watch, () => query?.matches ?? false);
}

/** The browser decides without a theme, and also when it forces colours: it leaves those of charts alone. */
export function Themed({ theme, children }: { theme?: ThemeName; children: ReactNode }) {
  usePageStyles();
  const styles = useStyles();
  const preferred = useMedia("(prefers-color-scheme: dark)") ? "dark" : "light";
  const name = useMedia("(forced-colors: active)") ? preferred : (theme ?? preferred);
  return (
    <FluentProvider theme={THEMES[name]} className={name === "light" ? styles.light : styles.dark}>
      <div className={styles.page}>{children}</div>
    </FluentProvider>
  );
}
