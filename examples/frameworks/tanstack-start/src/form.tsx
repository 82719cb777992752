import { useServerFn } from "@tanstack/react-start";
import type { ReactNode } from "react";

interface Props {
  // biome-ignore lint/suspicious/noExplicitAny: it takes functions with and without a validator
  action: { (options: { data: any }): Promise<unknown>; url: string };
  children: ReactNode;
}

/** Posts to a server function, with or without JavaScript. */
export function Form({ action, children }: Props) {
  const submit = useServerFn(action);
  return (
    <form
      method="post"
      action={action.url}
      onSubmit={(event) => {
        event.preventDefault();
        submit({ data: new FormData(event.currentTarget) });
      }}
    >
      {children}
    </form>
  );
}
