import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";

/** The address is relative, so that it holds wherever the folder is deployed. */
export function HelpLink({ page, children }: { page: string; children: ReactNode }) {
  return (
    <Link inline href={`help/${page}.html`} target="_blank" rel="noreferrer">
      {children}
    </Link>
  );
}
