/** Cycles of fields, aliases and bases, namesakes, awkward file names, and another package. */
export const shop = {
  "src/index.ts": `
    export * from "./orders";
    export { type User, type Status as UserStatus } from "./people/User";
    export type { Admin } from "./people/admin";
    export type { Item } from "./class";
    export type { Protocol } from "./protocol";
    export interface Shop { name: string }`,
  "src/orders.ts": `
    import type { Money } from "@acme/money";
    import type { Page } from "./paging";
    import type { User, Tree } from "./people/User";
    export type Status = "open" | "paid";
    export enum Kind { Sale = "sale", Refund = "refund" }
    export interface Order { status: Status; buyer?: User; total: Money; tree?: Tree }
    export namespace Order { export interface Line { count: number } }
    export interface Orders extends Page<Order> { lines: Order.Line[] }
    export type Forest = Tree[] | null;
    export interface LazyModule { name: string }`,
  "src/paging.ts": "export interface Page<T> { items: T[]; next?: Page<T> }",
  "src/people/User.ts": `
    import type { Forest, Kind, Order } from "../orders";
    import type { Rank, Role } from "./admin";
    export type Status = "active" | "banned";
    export interface User { status: Status; orders: Order[]; kind?: Kind.Sale }
    export interface Guest extends Role, Rank { until: string }
    export type Tree = string | { children: Forest };`,
  "src/people/admin.ts": `
    import type { Guest, User } from "./User";
    export interface Role { level: number; [other: string]: unknown }
    export interface Rank { rank: number }
    export interface Admin extends User { guests: Guest[] }`,
  "src/class.ts": 'export interface Item { "content-type": string }',
  "src/protocol.ts": `
    export namespace Protocol {
      export namespace Page { export interface Frame { request?: Network.Request } }
      export namespace Network { export interface Request { frame: Page.Frame } }
    }`,
  "node_modules/@acme/money/package.json": '{ "name": "@acme/money", "types": "dist/index.d.ts" }',
  "node_modules/@acme/money/dist/index.d.ts": "export interface Money { cents: number }",
};

const VERDICTS = `
from app.shop.people.admin import Admin
order = {"status": "open", "total": {"cents": 1}, "tree": {"children": ["a", {"children": None}]}}
admin = lambda **changes: {"status": "active", "orders": [{**order, **changes}], "guests": []}
assert passes(admin(), Admin) and passes(admin(buyer=admin()), Admin)
assert not passes(admin(status="active"), Admin)
assert not passes(admin(tree={"children": [1]}), Admin)
assert not passes(admin(buyer={**admin(), "kind": "refund"}), Admin)
`;

const PASSES = {
  python: "from typeferry import is_valid as passes",
  pydantic: `
from pydantic import ValidationError
def passes(value, model):
    try: return model.model_validate(value) is not None
    except ValidationError: return False

from app.shop import User
class Mine(User): pass
assert passes({"status": "active", "orders": []}, Mine)`,
};

/** A script that holds the package `app.shop` of this format to the compiler's verdicts. */
export const shopVerdicts = (format) => `${PASSES[format]}\n${VERDICTS}`;
