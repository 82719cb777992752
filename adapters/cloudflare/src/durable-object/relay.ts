import { type ArgsOf, ask, type ObjectStub, type Relayed } from "./protocol.ts";

// A Worker may make only so many requests in one invocation, and each session is an object. So a
// batch is sent to one of its objects, which has an allowance of its own, to ask the others.

interface Namespace {
  idFromString(id: string): unknown;
  get(id: unknown): ObjectStub;
}

export async function relay(env: unknown, { operation, calls }: ArgsOf<"relay">): Promise<Relayed> {
  const namespace = Object.values(Object(env)).find((binding) => hasObject(binding, calls[0]?.id));
  if (!namespace) return {};

  const stubOf = (id: string) => namespace.get(namespace.idFromString(id));
  try {
    const results = calls.map(({ id, args }) => ask(stubOf(id), operation, args));
    return { results: await Promise.all(results) };
  } catch (error) {
    // Thrown on, it would reach the store without the flags that say whether to try again.
    const { message, retryable, overloaded } = Object(error);
    return { failure: { message, retryable, overloaded } };
  }
}

/** An object is not told the name of its binding, but a namespace takes only its own ids. */
function hasObject(binding: unknown, id = ""): binding is Namespace {
  // A service binding has every method, and to call one would send a request.
  if (Object(binding).constructor?.name !== "DurableObjectNamespace") return false;
  try {
    (binding as Namespace).idFromString(id);
    return true;
  } catch {
    return false;
  }
}
