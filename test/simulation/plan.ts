import fc from "fast-check";

// What a schedule does. Times are seconds, and short, so that a few jumps cross every deadline.

export const LIMITS = { every: 180, grace: 60, cache: 20, lease: 20, skew: 2 };
export const LIFETIMES = {
  usual: { idle: 900, absolute: 1500 },
  short: { idle: 150, absolute: 400 },
  long: { idle: 1400, absolute: 2500 },
};
export const USERS = ["ada", "bob"];
export const BROWSERS = 3;
export const SERVERS = 2;

/** One of the values, each as often as its weight says. */
const pick = (...weighted) =>
  fc.constantFrom(...weighted.flatMap(([weight, value]) => Array(weight).fill(value)));
const pickName = (weights) => pick(...Object.entries(weights).map(([name, n]) => [n, name]));
const oneIn = (count) => pick([count - 1, false], [1, true]);
const never = fc.constant(undefined);

const WRITES = { set: 2, update: 3, replace: 1, delete: 1, flash: 2, take: 2 };
const MOVES = { regenerate: 3, login: 2 };
const OTHERS = { logout: 1, revokeOthers: 1, save: 4, reload: 2 };
const ownLifetime = pick([2, undefined], [2, "short"], [1, "long"]);

/**
 * Each schedule leans one way: an even mix would end most sessions before anything met them. A theme
 * weighs what handlers do and the kinds of step, and may change the odds of a step or of the plan.
 */
const THEMES = {
  writes: {
    actions: { ...WRITES, save: 2, reload: 1 },
    steps: { request: 16, jump: 2, stall: 1, deploy: 1 },
  },
  bursts: {
    actions: { "update save": 8, update: 3, take: 1, consume: 1, exclusive: 1, regenerate: 1 },
    steps: { request: 12, stall: 1 },
    step: { browser: fc.constant(0), server: pick([5, 0], [1, 1]), turns: pick([4, 0], [1, 9]) },
    plan: { combines: fc.constant(true) },
    length: 12,
  },
  moves: {
    actions: {
      update: 8,
      "regenerate save": 5,
      "login save": 1,
      login: 3,
      regenerate: 2,
      "regenerate revokeOthers": 2,
      "login revokeOthers": 1,
      logout: 2,
      revokeOthers: 1,
    },
    steps: { request: 14, jump: 1, stall: 1, revoke: 1, revokeAll: 2 },
    step: { answer: pick([8, 200], [1, 500], [1, "throw"]), isSlow: oneIn(6) },
  },
  rotation: {
    actions: { read: 30, update: 4, logout: 1, regenerate: 1, save: 1, reload: 1 },
    steps: { request: 10, jump: 5, comeBack: 6, rollBack: 2, replay: 2, steal: 1, deploy: 1 },
    step: { delay: pick([9, 0], [1, 1], [2, 70], [1, 130], [1, 200]) },
    plan: { endsWithTheft: fc.boolean() },
  },
  signIn: {
    actions: { update: 6, flash: 3, take: 1, read: 3, login: 3, regenerate: 1, logout: 1, save: 1 },
    steps: { request: 14, signInTwice: 3, jump: 2, rollBack: 1 },
    step: {
      isCrossSite: oneIn(5),
      delay: pick([8, 0], [3, 1], [2, 15], [1, 130]),
      seconds: pick([3, 3], [3, 15], [1, 119], [1, 310]),
    },
    plan: { firstUser: pick([3, undefined], [1, USERS[0]]) },
  },
  lifetimes: {
    actions: { read: 8, update: 2, login: 2, setLifetime: 3, reauthenticate: 2, regenerate: 1 },
    steps: { request: 12, jump: 6, browse: 2, revoke: 1 },
    step: { lifetime: ownLifetime, seconds: pick([1, 30], [3, 100], [3, 140], [2, 185], [2, 700]) },
  },
  limit: {
    actions: { login: 8, "logout login": 1, update: 3, regenerate: 2, read: 1 },
    steps: { request: 20, signInTwice: 2, jump: 1 },
    step: { browser: fc.nat(BROWSERS - 1), isCrossSite: oneIn(4), seconds: fc.constant(3) },
    plan: { limit: pick([1, 1], [1, 2]), faultRate: pick([3, 0], [1, 0.1]) },
  },
  once: {
    actions: { exclusive: 9, consume: 6, issue: 3, update: 2, regenerate: 2, login: 1, logout: 1 },
    steps: { request: 20, jump: 2, stall: 1 },
    step: {
      work: pickName({ quick: 6, slow: 2, hang: 2, throw: 1, regenerate: 1 }),
      seconds: pick([2, 3], [2, 15], [1, 30]),
    },
    plan: { faultRate: pick([2, 0], [2, 0.1], [1, 0.4]) },
    length: 12,
  },
  everything: {
    actions: {
      ...WRITES,
      ...MOVES,
      ...OTHERS,
      ...{ discard: 2, setLifetime: 1, reauthenticate: 1, exclusive: 2, issue: 1, consume: 1 },
    },
    steps: {
      ...{ request: 24, jump: 3, stall: 1, deploy: 1, revoke: 1, revokeAll: 2 },
      ...{ signInTwice: 1, comeBack: 1, rollBack: 1, replay: 1, steal: 1 },
    },
    step: {
      isCrossSite: oneIn(12),
      delay: pick([12, 0], [1, 1], [1, 15], [1, 130]),
      lifetime: ownLifetime,
      work: pickName({ quick: 4, slow: 1, hang: 1, throw: 1, regenerate: 1 }),
    },
    plan: { limit: pick([4, undefined], [1, 2]) },
  },
};

function stepOf({ actions, steps, step }) {
  return fc.record({
    kind: pickName(steps),
    browser: pick([6, 0], [1, 1], [1, 2]),
    server: fc.nat(SERVERS - 1),
    user: pick([3, USERS[0]], [1, USERS[1]]),
    script: fc
      .array(pickName(actions), { maxLength: 3 })
      .map((names) => names.flatMap((name) => name.split(" "))),
    isPost: fc.boolean(),
    onFailedSave: pickName({ retry: 2, answer: 2, throw: 1 }),
    answer: pick([14, 200], [1, 500], [1, "throw"]),
    response: pickName({ prompt: 12, late: 3, lost: 1 }),
    isSlow: oneIn(12),
    seconds: pick([3, 3], [3, 30], [3, 59], [2, 70], [3, 119], [5, 185], [3, 500]),
    /** How many turns pass before the next step. */
    turns: pick([5, 0], [3, 2], [3, 5], [2, 9], [2, 16], [3, Infinity]),
    ...step,
  });
}

function planOf(name) {
  const theme = THEMES[name];
  const user = pick([4, USERS[0]], [1, USERS[1]], [2, undefined]);
  return fc.record({
    theme: fc.constant(name),
    steps: fc.array(stepOf(theme), { maxLength: theme.length ?? 24, size: "max" }),
    /** Who the browsers are at the start. The first one sends most of the requests. */
    firstUser: user,
    otherUsers: fc.array(user, { minLength: BROWSERS - 1, maxLength: BROWSERS - 1 }),
    startsWithNewSecret: oneIn(3),
    givesGrace: oneIn(3),
    limit: never,
    encrypt: oneIn(4),
    cache: oneIn(4),
    waitUntil: oneIn(3),
    storeExpires: fc.boolean(),
    /** Whether the store has `keyspace` and `putOrGet`, and `getMany` with `deleteMany`. */
    combines: fc.boolean(),
    answersRefusals: fc.boolean(),
    batches: fc.boolean(),
    renewEvery: pick([1, 60], [2, 300]),
    faultRate: fc.constantFrom(0, 0.1, 0.4),
    /** Seeds the order of turns, the faults, and all that core draws at random. */
    dice: fc.noShrink(fc.integer()),
    ...theme.plan,
  });
}

export const plansOf = (themes = Object.keys(THEMES)) => fc.oneof(...themes.map(planOf));
