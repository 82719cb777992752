import { LIMITS } from "../plan.ts";
import { Lifetimes } from "./lifetimes.ts";
import { isBefore, isKnownTo } from "./moments.ts";
import { Tokens } from "./tokens.ts";

const { skew } = LIMITS;

/** For this long an old id leads to a regenerated session, and a sign-in form can be sent again. */
export const FORWARDING = 300;

/** For this long after a move, a write with the old token starts no session of its own. */
const TRANSIT = 10;

export const isLogin = ({ move }) => move === "login" || move === "relogin";

/**
 * What must and what may be true of each session, given a history. It knows nothing of records or
 * versions. Each surprise that it puts up with goes through `allow`, and is in docs/simulation.md.
 *
 * A move is a `regenerate`, a `login`, or a `relogin` by the user that the session already has.
 */
export class Model {
  /** By id: the commit that began each session. */
  #origins = new Map();
  #ends = new Map();

  constructor(plan, history) {
    Object.assign(this, { plan, history });
    for (const commit of history.commits) {
      if (commit.id && !this.#origins.has(commit.id)) this.#origins.set(commit.id, commit);
    }
    this.moves = history.commits.filter(({ move, base, id }) => move && base && id);
    this.sightings = history.reads.filter(({ found }) => found);
    this.tokens = new Tokens(plan, history);
    this.lifetimes = new Lifetimes(this);
  }

  allow(surprise, applies) {
    if (applies) this.history.count(`allowed: ${surprise}`);
    return !!applies;
  }

  originOf(id) {
    return this.#origins.get(id);
  }

  /** The ids that a session has had, newest first. A login begins another session. */
  idsOf(id, moves = ["regenerate"]) {
    const { move, base } = this.originOf(id);
    return moves.includes(move) ? [id, ...this.idsOf(base, moves)] : [id];
  }

  /** The login, or the first write, that a session began with. */
  startOf(id) {
    return this.originOf(this.idsOf(id).at(-1));
  }

  /** Every id that was ever made for this user. */
  sessionsOf(user) {
    return [...this.#origins.keys()].filter((id) => this.startOf(id).user === user);
  }

  movesFrom(id) {
    return this.moves.filter(({ base }) => base === id);
  }

  /** The ids whose data a session took over, newest first. */
  sourcesOf(id) {
    const source = this.#sourceOf(this.originOf(id));
    return source ? [id, ...this.sourcesOf(source)] : [id];
  }

  /** Whether a session began as a copy of one that had ended or moved, and may lack its last state. */
  mayBeCopy(id) {
    const origin = this.originOf(id);
    const { move, base, visit } = origin;
    return move !== "regenerate" && (!base || this.mayHaveEnded(base, visit, origin));
  }

  /** Whether `id` is `former`, or surely took over from it with nothing left behind. */
  continues(id, former) {
    const sources = this.sourcesOf(id);
    const at = sources.indexOf(former);
    return at >= 0 && !sources.slice(0, at).some((later) => this.mayBeCopy(later));
  }

  /** The logouts, revocations and moves after which this id must be dead. */
  endsOf(id) {
    if (!this.#ends.has(id)) this.#ends.set(id, this.#findEnds(id));
    return this.#ends.get(id);
  }

  /** Whether anything but `ignored` gives this id a reason to seem dead during `span`. */
  mayHaveEnded(id, span, ignored?) {
    const moves = this.movesFrom(id).filter((m) => m !== ignored && isBefore(m.from, span.to));
    return (
      moves.some(({ outcome }) => outcome === "saved") ||
      this.mayBeOver(id, span, ignored) ||
      this.mayBeEvicted(id, span) ||
      moves.some((move) => this.#mayHaveRetired(move))
    );
  }

  /** Whether it may have been logged out or revoked, have expired, or have met a stolen token. */
  mayBeOver(id, span, ignored?) {
    const hasBegun = (event) => event !== ignored && isBefore(event.from, span.to);
    const isReplay = (use) => hasBegun(use.visit) && this.tokens.mayBeReplay(use);
    return (
      this.history.endings.some((ending) => hasBegun(ending) && this.mayReach(ending, id)) ||
      span.to.time + skew >= this.lifetimes.earliestExpiry(id, span) ||
      this.idsOf(id).some((former) => this.tokens.usesOf(former).some(isReplay))
    );
  }

  /** An eviction is an event, unless the reply to it was lost. */
  mayBeEvicted(id, { to }) {
    const { user } = this.plan.limit ? this.startOf(id) : {};
    const { endings, commits } = this.history;
    const ids = this.idsOf(id);
    return (
      !!user &&
      (endings.some(
        (e) => e.kind === "evicted" && ids.includes(e.ids[0]) && isBefore(e.from, to),
      ) ||
        commits.some((c) => c.user === user && c.visit.faults > 0 && isBefore(c.from, to)))
    );
  }

  mayReach({ kind, ids, user, except, to, isDone }, id) {
    if (kind === "evicted") return false;
    if (kind !== "revokeAll") return this.idsOf(id).some((former) => ids.includes(former));
    // One that has thrown may still be following other sessions as they move.
    const { from } = isDone ? this.originOf(id) : this.startOf(id);
    return user === this.startOf(id).user && except !== id && isBefore(from, to);
  }

  /** A session that it has a token for may have moved just before it arrived, or since. */
  mayBeOvertaken({ tokens, from, to }) {
    return tokens
      .flatMap(({ id }) => this.movesFrom(id))
      .some((move) => isBefore(move.from, to) && from.time < move.visit.to.time + TRANSIT + skew);
  }

  /** Whether this may be a sign-in form that is sent again, and is shown what was there before. */
  mayBeFormSentAgain(read) {
    const { visit, found } = read;
    if (read !== visit.load || !visit.isPost || found.user) return false;
    return this.movesFrom(found.id).some(
      (login) =>
        login.move === "login" &&
        isBefore(login.from, read.to) &&
        visit.from.time < login.visit.to.time + FORWARDING + skew &&
        !this.#isSurelyOver(login.id, read),
    );
  }

  /** Whether a login, and whatever it has become, is alive throughout `span`. */
  isSurelyAlive(id, span) {
    return (
      !this.mayBeOver(id, span) &&
      !this.mayBeEvicted(id, span) &&
      this.movesFrom(id).every((move) => move.inherits && this.isSurelyAlive(move.id, span))
    );
  }

  /** A `relogin` goes ahead if its session has only given way to another login by the same user. */
  mayHaveGivenWay(relogin) {
    const { base, visit } = relogin;
    const isRival = (move) =>
      move !== relogin && move.move === "relogin" && isBefore(move.from, visit.to);
    return this.movesFrom(base).some(isRival) || this.mayBeEvicted(base, visit);
  }

  #isSurelyOver(id, read) {
    const isEnding = (end) => end.kind && end.kind !== "evicted" && isKnownTo(read, end.to);
    return (
      this.movesFrom(id).length === 0 &&
      !this.mayBeEvicted(id, read) &&
      this.endsOf(id).some(isEnding)
    );
  }

  #sourceOf({ move, base, source, inherits, inherited, visit }) {
    if (!inherited) return source ?? (move && inherits ? base : undefined);
    const makers = inherited.map((tag) => this.history.changes.get(tag).commit.id);
    const holdsAll = ({ id }) =>
      this.movesFrom(id).some(isLogin) && makers.every((by) => this.sourcesOf(id).includes(by));
    return visit.tokens.findLast(holdsAll)?.id;
  }

  #findEnds(id) {
    if (this.allow("a timed-out create lands after the end", this.history.recreated.has(id))) {
      return [];
    }
    return [
      ...this.history.endings.filter((ending) => ending.isDone && this.#mustReach(ending, id)),
      ...this.movesFrom(id).filter(({ outcome, isAfterEnd }) => outcome === "saved" && !isAfterEnd),
    ];
  }

  /** Whether a move that was not saved may have killed the old id all the same. */
  #mayHaveRetired(move) {
    const { visit, from, id, outcome } = move;
    const { faults, isStalled, to } = visit;
    if (isLogin(move) && this.plan.limit && this.mayHaveEnded(id, visit)) return true;
    if (faults === 0) return false;
    const isUntraceable =
      (outcome === "unknown" && (isStalled || faults > 1)) || to.time - from.time >= FORWARDING;
    return (
      this.history.endings.some((ending) => this.mayReach(ending, id)) ||
      this.allow("core loses track of a move", isUntraceable)
    );
  }

  #mustReach(ending, id) {
    if (ending.kind === "evicted") return ending.ids[0] === id;
    if (ending.kind === "revokeAll") {
      const ids = this.idsOf(id, ["regenerate", "relogin"]);
      const origins = ids.map((former) => this.originOf(former));
      const existed = origins.findIndex(({ to }) => isBefore(to, ending.from));
      if (existed < 0 || ids.includes(ending.except)) return false;
      if (ending.user !== this.startOf(id).user) return false;
      const follows = (move) => move.move === "relogin" && this.mayHaveGivenWay(move);
      const escapes = (ending.except || this.plan.limit) && origins.slice(0, existed).some(follows);
      return !this.allow("a second login follows one that lives on", escapes);
    }
    const ids = this.idsOf(id);
    const at = ids.findIndex((former) => ending.ids.includes(former));
    if (at <= 0) return at === 0;
    const age = ending.to.time + skew - this.originOf(ids[at - 1]).from.time;
    return !this.allow("an old id is forwarded for five minutes only", age >= FORWARDING);
  }
}
