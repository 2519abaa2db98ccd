import { Order } from "./protocol.ts?interfaces";

console.log(`${Order.description} Its status is ${Order.status.type.join(" or ")}.`);
