import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { messagesOf } from "../../tables/message";
import { Notice } from "./messages";

interface BoundaryProps {
  /** What is inside, as the subject of a sentence. */
  subject: string;
  children: ReactNode;
}

/** Keeps a fault in drawing from blanking the whole pane. */
export class Boundary extends Component<BoundaryProps, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(thrown: unknown) {
    return { fault: messagesOf(thrown)[0].text };
  }

  override render() {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <Notice severity="error">
        {this.props.subject} could not be shown: {this.state.fault}
        <Button size="small" onClick={() => this.setState({ fault: undefined })}>
          Try again
        </Button>
      </Notice>
    );
  }
}
