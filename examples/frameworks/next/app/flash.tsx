"use client";

import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { takeNotice } from "./actions";

/** A page may be rendered only to be prefetched, so the flash is taken once it is on the screen. */
export function Flash({ message }: { message: string | undefined }) {
  // Taking it renders the page again, without the message.
  const [shown, setShown] = useState(message);
  const taken = useRef<string>(undefined);
  useEffect(() => {
    if (message !== undefined) setShown(message);
    if (message !== undefined && message !== taken.current) takeNotice();
    taken.current = message;
  }, [message]);
  // With Cache Components, a page that has been left is only hidden, and keeps its state.
  useLayoutEffect(() => () => setShown(undefined), []);

  if (!shown) return null;
  return (
    <div role="status">
      <p id="flash">{shown}</p>
      <noscript>
        <iframe src="/api/flash" title="Takes the message" hidden />
      </noscript>
    </div>
  );
}
