const PATIENCE_MS = 30_000;

/** Resolves to the first truthy value of `test`. `describe` says what was there instead. */
export async function until(test, describe = () => "") {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    const value = test();
    if (value) return value;
    await new Promise((resume) => setTimeout(resume, 15));
  }
  throw new Error(`Gave up waiting for ${test}. ${describe()}`);
}

/** Works the pane as a user does. */
export function paneOf({ document }) {
  const text = () => document.body.textContent;
  const onceStarted = (test) => () => {
    if (document.querySelector("#failed:not([hidden])")) throw new Error(text());
    return test();
  };
  const wait = (test) => until(onceStarted(test), () => `The pane says: ${text()}`);
  const usable = (button) => !button.disabled && button.getAttribute("aria-disabled") !== "true";
  const button = (name) =>
    [...document.querySelectorAll("button")].find(
      (each) => (each.getAttribute("aria-label") ?? each.textContent).trim() === name && usable(each),
    );
  const result = () => document.querySelector("section[aria-label=Result]");
  const press = async (name) => (await wait(() => button(name))).click();
  const says = (words) => wait(() => text().includes(words));
  return {
    text,
    wait,
    button,
    press,
    says,
    result,
    status: () => result()?.dataset.status,
    /** Presses Solve, and waits until the button can be pressed again. */
    async solve() {
      await press("Solve");
      await wait(() => !button("Solve"));
      await wait(() => button("Solve"));
    },
  };
}
