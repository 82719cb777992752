import type { SessionLocals } from "handstamp/sveltekit";

declare global {
  namespace App {
    interface Locals extends SessionLocals<{ count: number; notice: string }> {}
  }
}
