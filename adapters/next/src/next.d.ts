// The parts of Next.js that are used. The example app checks them against the real thing.

declare module "next/headers.js" {
  export interface CookieJar {
    getAll(): { name: string; value: string }[];
    set(name: string, value: string, options: object): unknown;
    delete(name: string): unknown;
  }
  export function cookies(): Promise<CookieJar>;
  export function headers(): Promise<Pick<Headers, "get">>;
}

declare module "next/cache.js" {
  export function refresh(): void;
  /** Since Next.js 16.3. */
  export const io: (() => Promise<void>) | undefined;
}

declare module "next/server.js" {
  export class NextResponse extends Response {
    static next(): NextResponse;
    readonly cookies: { set(name: string, value: string, options: object): unknown };
  }
  export function after(work: Promise<unknown>): void;
}
