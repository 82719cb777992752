import type { SessionLocals } from "handstamp/astro";

declare global {
  namespace App {
    interface Locals extends SessionLocals<{ count: number; notice: string }> {}
  }
}
