import {
  type BrandVariants,
  createDarkTheme,
  createLightTheme,
  FluentProvider,
  makeStaticStyles,
  makeStyles,
  teamsHighContrastTheme,
} from "@fluentui/react-components";
import { type ReactNode, useSyncExternalStore } from "react";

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

const darkQuery = typeof matchMedia === "function" ? matchMedia("(prefers-color-scheme: dark)") : undefined;

function watchScheme(listener: () => void) {
  darkQuery?.addEventListener("change", listener);
  return () => darkQuery?.removeEventListener("change", listener);
}

/** Without a theme, it follows the browser's. */
export function Themed({ theme, children }: { theme?: ThemeName; children: ReactNode }) {
  usePageStyles();
  const styles = useStyles();
  const preferred = useSyncExternalStore(watchScheme, () => (darkQuery?.matches ? "dark" : "light"));
  const name = theme ?? preferred;
  return (
    <FluentProvider theme={THEMES[name]} className={name === "light" ? styles.light : styles.dark}>
      <div className={styles.page}>{children}</div>
    </FluentProvider>
  );
}
